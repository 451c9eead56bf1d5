/** Whether a value is the same when its component renders again. */
import type * as t from '@babel/types';
import { quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { isHookCall } from '../react/api.js';
import { bindingOf, isModuleLevel } from '../syntax/bindings.js';
import { fileOf } from '../syntax/source-file.js';
import { isCall, parentOf, type Call } from '../syntax/tree.js';
import { builtinMethodOf } from './flow/calls.js';
import { isContainer } from './flow/changes.js';
import { trace } from './flow/trace.js';
import { identityOf, valueOf, type Value } from './flow/value.js';
import { kindsOfValue } from './kinds.js';
import { isPrimitive } from './kinds/kind-sets.js';
import { ownMethodsOf } from './members.js';
import { judgeComputation } from './stability/contents.js';
import { judgeEntryOfMap } from './stability/novelty.js';
import { componentAround } from './stability/parameters.js';
import { judgeRenderChanges } from './stability/render-changes.js';
import { judgeRoot, settles } from './stability/roots.js';
import {
  CONSTANT,
  STABLE,
  unknown,
  worstOf,
  type Judge,
  type Sameness,
  type Stability,
} from './stability/verdicts.js';

const MOST_QUESTIONS = 1000;
const DEEPEST_QUESTION = 100;

/** Render may fill an array or object of its own with anything, under any name. */
function isFilledInRender(name: t.Node): boolean {
  const binding = bindingOf(name);
  if (!binding || isModuleLevel(binding) || !isContainer(binding)) return false;
  return binding.references.some((it) => parentOf(it)?.type !== 'ReturnStatement');
}

/** What speaks against a value on the way to its roots. */
function doubtAbout(value: Value, sameness: Sameness, judge: Judge): Stability | undefined {
  const { node, frame } = value;
  const { project } = judge;
  const entry = sameness === 'identity' && judgeEntryOfMap(value, project);
  if (entry) return entry;
  const method = isCall(node) && sameness === 'identity' && builtinMethodOf(node, project);
  if (method && ownMethodsOf(node, method, frame, project)?.length !== 0) {
    return unknown(
      `${quote(node.callee)} may not be the built-in method, and may give a new value`,
    );
  }
  return judgeRenderChanges(value, judge) ?? (isFilledInRender(node) ? STABLE : undefined);
}

function judgeValue(value: Value, sameness: Sameness, judge: Judge): Stability {
  const doubts: Stability[] = [];
  const { roots, deciders } = trace(value, judge.project, (it) => {
    const doubt = doubtAbout(it, sameness, judge);
    if (doubt) doubts.push(doubt);
    return settles(it, judge);
  });
  const verdict = worstOf([
    // With several sources, it may be one now and another later.
    roots.length > 1 ? STABLE : CONSTANT,
    ...doubts,
    ...roots.map((root) => judgeRoot(root, sameness, judge)),
    ...deciders.map((it) =>
      isCall(it.node) && !isHookCall(it.node)
        ? judgeComputation(it, judge)
        : judge.stabilityOf(it, 'contents'),
    ),
  ]);
  if (verdict.kind !== 'unknown' || sameness === 'contents') return verdict;
  // What differs in contents differs in identity, and a primitive has no identity to lose.
  const contents = judge.stabilityOf(value, 'contents');
  const decides = contents.kind === 'unstable' || isPrimitive(kindsOfValue(value, judge.project));
  return decides ? contents : verdict;
}

/**
 * Does an expression in a component or hook keep its identity across a re-render? That includes
 * the re-render that follows a setter call during render, on mount and on an update alike.
 * `neverChanges` marks what lasts as long as the component: setters, refs, module constants.
 */
export const stabilityOf = (node: t.Node, project: Project): Stability =>
  stabilityOfValue(valueOf(node), project);

/** The calls of `useCallback` on which the answer rests are added to `callbacks`. */
export function stabilityOfValue(
  start: Value,
  project: Project,
  callbacks: Call[] = [],
): Stability {
  const answers = new Map<string, Stability>();
  let depth = 0;
  const judge: Judge = {
    project,
    callbacks,
    file: fileOf(start.node),
    component: componentAround(start.node),
    isStable: (value) => judge.stabilityOf(value, 'identity').kind === 'stable',
    stabilityOf(value, sameness) {
      const question = `${sameness} ${identityOf(value)}`;
      const known = answers.get(question);
      if (known) return known;
      if (answers.size > MOST_QUESTIONS || depth > DEEPEST_QUESTION) {
        return unknown(`${quote(start.node)} has too many sources to follow`);
      }
      // A value that feeds itself, such as a sum in a loop, is as stable as its other inputs.
      answers.set(question, CONSTANT);
      depth += 1;
      const answer = judgeValue(value, sameness, judge);
      depth -= 1;
      answers.set(question, answer);
      return answer;
    },
  };
  return judge.stabilityOf(start, 'identity');
}

/** Is it the very same in every render of a mounted component? */
export function staysTheSame(node: t.Node, project: Project): boolean {
  const stability = stabilityOf(node, project);
  return stability.kind === 'stable' && stability.neverChanges;
}
