/** What sort of value an expression gives: by its type, its source, or its use. */
import type * as t from '@babel/types';
import type { Project } from '../project/project.js';
import { kindOfHookCaller } from '../react/components.js';
import { isFunction, parentOf } from '../syntax/tree.js';
import { mayBeMadeBy } from './flow/makers.js';
import { isNoFunctionHere } from './flow/names.js';
import { stepBack } from './flow/trace.js';
import { identityOf, valueOf, type Value } from './flow/value.js';
import { declaredKindsOf } from './kinds/declared.js';
import { evidenceAbout, type Refine } from './kinds/evidence.js';
import type { Inference, Kind, Kinds } from './kinds/kind-sets.js';
import { anything, count, only, union, without } from './kinds/kind-sets.js';
import { kindsOfRoot } from './kinds/results.js';
import { refineByUse } from './kinds/usage.js';

export type { Kind, Kinds } from './kinds/kind-sets.js';

const MOST_STEPS = 500;

function applyCondition(kinds: Kinds, onlyIf: Value['onlyIf']): Kinds {
  switch (onlyIf) {
    case 'defined':
      return without(kinds, 'undefined');
    case 'present':
      return without(kinds, 'null', 'undefined');
    case 'truthy':
      return { ...without(kinds, 'null', 'undefined'), mayBeNaN: false };
    case 'uncallable':
      return without(kinds, 'function');
    case 'falsy':
      return without(kinds, 'array', 'object', 'function');
    default:
      return kinds;
  }
}

/** A declaration says what is possible; where the value comes from may still rule out `NaN`. */
function combine(declared: Kinds | undefined, inferred: Kinds): Kinds {
  if (declared?.isComplete) return { ...declared, mayBeNaN: inferred.mayBeNaN };
  if (!declared || inferred.isComplete) return inferred;
  return { ...union([declared, inferred]), mayBeNaN: declared.mayBeNaN && inferred.mayBeNaN };
}

/** Is it read straight from a component's props, where `length` may mean anything? */
function isProp({ node, path }: Value): boolean {
  const fn = parentOf(node);
  return path.length === 1 && isFunction(fn) && kindOfHookCaller(fn) === 'component';
}

/** `refine` may add to what is found of each value on the way that could be `NaN`. */
export function inferenceIn(project: Project, refine?: Refine): Inference {
  /** The values being worked out, each with what is assumed of it meanwhile. */
  const open = new Map<string, { assumed: Kinds; isUsed: boolean }>();
  let steps = 0;

  const infer = (value: Value): Kinds => {
    let declared = declaredKindsOf(value, inference);
    if (declared && isNoFunctionHere(value)) declared = without(declared, 'function');
    const isLength = value.path.at(-1) === 'length';
    if (declared?.isComplete && (isLength || !declared.mayBeNaN)) return declared;
    const step = stepBack(value, project);
    const own = step ? union(step.from.map(inference.kindsOf)) : kindsOfRoot(value, inference);
    const kinds = combine(declared, own);
    if (!step && isLength && !kinds.isComplete && !isProp(value)) return count();
    return refine && kinds.mayBeNaN ? refine(value, kinds, inference) : kinds;
  };

  const inference: Inference = {
    project,
    kindsOf(value) {
      const identity = identityOf(value);
      const pending = open.get(identity);
      if (pending) {
        pending.isUsed = true;
        return pending.assumed;
      }
      if ((steps += 1) > MOST_STEPS) return anything();
      const own = { assumed: only(), isUsed: false };
      open.set(identity, own);
      own.assumed = infer(value);
      // A value that feeds itself, as in `setCount(count + 1)`, goes round once more.
      const kinds = own.isUsed ? infer(value) : own.assumed;
      open.delete(identity);
      return applyCondition(kinds, value.onlyIf);
    },
  };
  return inference;
}

export const kindsOfValue = (value: Value, project: Project): Kinds =>
  inferenceIn(project).kindsOf(value);

/** Does some caller, setter or provider give a value of this kind? */
export const isMadeAs = (kind: Kind, value: Value, project: Project): boolean =>
  mayBeMadeBy((maker) => kindsOfValue(maker, project).possible.has(kind), value, project);

/** What sort of value an expression gives. */
export function kindsOf(node: t.Node, project: Project): Kinds {
  const kinds = kindsOfValue(valueOf(node), project);
  const used = kinds.isComplete ? kinds : refineByUse(kinds, node);
  // Other files are asked only about `NaN` and functions, so that no type is taken for narrower.
  const further = used.mayBeNaN ? inferenceIn(project, evidenceAbout(node, used)) : undefined;
  const given = further?.kindsOf(valueOf(node)) ?? used;
  const mayBeFunction =
    !used.isComplete &&
    (given.possible.has('function') ||
      (used.possible.size === 0 && isMadeAs('function', valueOf(node), project)));
  return { ...(mayBeFunction ? union([used, only('function')]) : used), mayBeNaN: given.mayBeNaN };
}

/** Is it a `Map` or the like, by its type or by how it is made? Only those have a sure `size`. */
export function isCollection(value: Value, project: Project): boolean {
  const size = kindsOfValue({ ...value, path: [...value.path, 'size'] }, project);
  return size.isComplete && !size.mayBeNaN && size.possible.has('number');
}
