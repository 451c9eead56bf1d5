/** The forms of an adjustment, from the shortest to the most general. */
import type * as t from '@babel/types';
import { lastInputOf, positionOf } from '../../analysis/component/positions.js';
import { decline, type Declined } from '../../analysis/declined.js';
import type { Move } from '../../analysis/grader/move.js';
import type { Project } from '../../analysis/project/project.js';
import {
  changingDependenciesOf,
  inputsOf,
  isToolOfRest,
} from '../../analysis/state-effects/compared.js';
import { localsIn } from '../../analysis/state-effects/locals.js';
import { changesOnMount } from '../../analysis/state-effects/mount.js';
import {
  guardsOfWrite,
  selfEndingGuardOf,
  soleCopyOf,
} from '../../analysis/state-effects/self-ending.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { allSteps } from '../../analysis/state-effects/steps.js';
import { memberPathOf } from '../../analysis/syntax/members.js';
import { contains, isName, spanOf } from '../../analysis/syntax/tree.js';
import { constantOf } from '../../analysis/values/constants.js';
import { Excerpts } from '../../edits/excerpts.js';
import { guardedLines } from '../../edits/joints.js';
import { indentOf, lineStartAt, spanWithComments, startsLine } from '../../edits/layout.js';
import { Patch } from '../../edits/patch.js';
import { replacing } from '../../edits/splice.js';
import { soleStatementOf } from '../../edits/statements.js';
import { styleOf } from '../../edits/style.js';
import type { Claim } from '../../engine/transform.js';
import { departingStatementsOf } from '../state-effects/departure.js';
import { hoistedNamesOf } from '../state-effects/hoisting.js';
import { isCostly } from '../state-effects/initializer.js';
import { substitutionOf } from '../state-effects/substitution.js';
import { blockFor, guardedCopyFor, linesFor } from './block.js';
import { bodyLinesOf } from './body.js';
import { comparisonFor } from './comparison.js';
import { hoistDefaults } from './defaults.js';
import { firstRunOf, type Fold } from './first-run.js';
import { foldsNeatly, whyOnRequest } from './on-request.js';
import { blockComparing } from './shared-block.js';
import { readTrigger } from './triggers.js';

export interface Form extends Pick<Move, 'at' | 'compared' | 'uncompared' | 'setsOnMount'> {
  code: string;
  patch: Patch;
  excerpts: Excerpts;
  /** The names that it declares in the component. */
  names?: string[];
  claims?: Claim[];
  /** Declarations of states that `code` now holds. */
  redeclared?: t.Node[];
  onRequest?: string;
}

const start = ({ effect }: StateEffect): Pick<Form, 'patch' | 'excerpts'> => ({
  patch: new Patch(),
  excerpts: new Excerpts(effect.owner.file),
});

const maySetOnMount = (own: StateEffect): boolean =>
  own.states.some((it) => changesOnMount(own, it));

/** Gives the states their new initial values. Returns those that move to `at`, as lines for above the block. */
function applyFolds(
  folds: readonly Fold[],
  own: StateEffect,
  at: t.Node,
  { patch, excerpts }: Pick<Form, 'patch' | 'excerpts'>,
): { code: string; redeclared: t.Node[] } {
  const indent = indentOf(own.statement);
  const moved = { code: '', redeclared: [] as t.Node[] };
  for (const { state, call, movesTo, excerpts: taken } of folds) {
    excerpts.include(taken);
    if (!movesTo) {
      patch.replace(state.call, call);
      continue;
    }
    const statement = soleStatementOf(state.declarator) as t.Node;
    const code = excerpts.take(
      statement,
      indent,
      [replacing(state.call, call)],
      spanWithComments(statement),
    );
    if (movesTo === at) moved.code += `${code}\n${indent}`;
    else patch.insertAfter(own.block.body[positionOf(movesTo, own.block) - 1] as t.Node, code);
    moved.redeclared.push(statement);
  }
  return moved;
}

/** `if (page > lastPage) setPage(lastPage)`: the effect's own statements, as they are. */
export function selfEndingForm(own: StateEffect, at: t.Node, project: Project): Form | undefined {
  const compared = selfEndingGuardOf(own, project);
  const locals = own.steps.flatMap((it) => (it.kind === 'other' ? it.node : []));
  const names = hoistedNamesOf(locals, own);
  if (!compared || !names || !contains(own.effect.call, own.callback)) return undefined;
  const writer = start(own);
  const code = bodyLinesOf(own, indentOf(own.statement), writer.excerpts, [])?.trim();
  if (!code) return undefined;
  const claims = hoistDefaults(compared, writer.patch);
  return { ...writer, at, code, compared, names, claims, setsOnMount: maySetOnMount(own) };
}

/** Where nothing else sets the state, it is its own previous value. With `isSeeded`, it starts as that too. */
export function guardedCopyForm(
  own: StateEffect,
  at: t.Node,
  project: Project,
  { isSeeded = false } = {},
): Form | undefined {
  const write = soleCopyOf(own, project);
  const value = write?.value;
  if (!write || !value || isCostly(value)) return undefined;
  const isConstant = !!constantOf(value) && value.type !== 'ArrayExpression';
  if (!isConstant && !isName(memberPathOf(value).root)) return undefined;
  const guards = guardsOfWrite(write, own);
  if (guards.some(({ outcome }) => outcome === undefined) || (isConstant && guards.length === 0)) {
    return undefined;
  }
  // The effect's own constants are written out in the tests, if they are only other names.
  const tests = guards.map(({ test }) => test);
  const substitution = substitutionOf(tests, own);
  const written = substitution?.nodes.slice(tests.length);
  const declared = allSteps(own.steps).flatMap((it) => (it.kind === 'other' ? it.node : []));
  const isWrittenOut = (node: t.Node): boolean =>
    !isCostly(node) && !!written?.some((it) => contains(node, it));
  if (!substitution || !declared.every(isWrittenOut) || localsIn([value], own).length > 0) {
    return undefined;
  }
  const writer = start(own);
  for (const node of written ?? []) writer.excerpts.take(node, '');
  const compared = isConstant ? [] : [value];
  const firstRun = isSeeded ? firstRunOf(own, [], at, project) : undefined;
  if (firstRun && !foldsNeatly(firstRun)) return undefined;
  const moved = applyFolds(firstRun?.kind === 'folded' ? firstRun.folds : [], own, at, writer);
  return {
    ...writer,
    ...moved,
    at,
    code: moved.code + guardedCopyFor(write, own, substitution.changes, writer.excerpts, project),
    compared,
    claims: hoistDefaults(compared, writer.patch),
    setsOnMount: !isSeeded && maySetOnMount(own),
  };
}

function obstacleToComparing(
  { dependencies }: StateEffect,
  compared: readonly t.Node[],
): string | undefined {
  if (dependencies === 'always') {
    return 'The effect runs after every render; give it a list of dependencies first.';
  }
  if (dependencies === 'opaque') {
    return 'The dependencies are not written out; list them, so that they can be compared.';
  }
  return compared.length === 0
    ? 'The effect runs only on mount; pass the value to `useState`.'
    : undefined;
}

/** Each dependency is compared with its previous value, in a new block or in one that does so already. */
export function comparingForm(own: StateEffect, place: t.Node, project: Project): Form | Declined {
  const changing = changingDependenciesOf(own, project);
  const tools = changing.filter((it) => isToolOfRest(it, own));
  const uncompared = tools.length < changing.length ? tools : [];
  const compared = changing.filter((it) => !uncompared.includes(it));
  const obstacle = obstacleToComparing(own, compared);
  if (obstacle) return decline(obstacle);
  const writer = start(own);
  const { patch, excerpts } = writer;
  const { file } = excerpts;
  const triggers = compared.map((node) => readTrigger(node, own, project));
  const firstRun = firstRunOf(own, triggers, place, project);
  const folds = firstRun.kind === 'folded' ? firstRun.folds : [];

  const existing =
    firstRun.kind === 'folded' && !own.memory ? blockComparing(compared, own) : undefined;
  const closing = existing ? spanOf(existing).end - 1 : 0;
  const isBelowAll =
    !!existing &&
    lastInputOf(inputsOf(own), own.block) < positionOf(existing, own.block) &&
    own.states.every(({ call }) => spanOf(call).end < closing);
  const shared =
    isBelowAll && startsLine(file.text, closing) && !folds.some((it) => it.movesTo)
      ? existing
      : undefined;
  const comparison = shared ? undefined : comparisonFor(own, triggers, firstRun, place, patch);
  const lines = linesFor(own, compared, comparison?.previous[0], patch, excerpts);
  if (lines === undefined) {
    return decline('The effect returns from deep inside; turn that into `if` and `else` first.');
  }
  for (const node of compared) excerpts.take(node, '');
  const moved = applyFolds(folds, own, place, writer);
  if (!comparison) {
    const comments = excerpts.takeCommentsLeftIn(
      departingStatementsOf(own).map(spanWithComments),
      indentOf(own.statement) + styleOf(file).indent,
    );
    const lead =
      comments && indentOf(own.statement) + styleOf(file).indent + comments.replace(/[ \t]*$/, '');
    const isEnded = /[;{}]\s*$/.test(file.text.slice(0, closing));
    patch.insert(
      file,
      lineStartAt(file.text, closing),
      lead + (isEnded ? lines : guardedLines(lines)),
    );
    return {
      ...writer,
      at: shared as t.Node,
      code: '',
      compared: [],
      uncompared,
      claims: [shared as t.Node],
      onRequest: whyOnRequest(own, firstRun, compared, { isShared: true }),
    };
  }

  return {
    ...writer,
    at: place,
    code: moved.code + blockFor(own, comparison, lines),
    compared,
    setsOnMount: firstRun.kind === 'kept',
    names: comparison.names,
    claims: hoistDefaults(compared, patch),
    redeclared: moved.redeclared,
    uncompared,
    onRequest: whyOnRequest(own, firstRun, compared),
  };
}
