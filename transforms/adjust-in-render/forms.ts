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
import { changesOnMount } from '../../analysis/state-effects/mount.js';
import {
  guardsOfWrite,
  selfEndingGuardOf,
  soleCopyOf,
} from '../../analysis/state-effects/self-ending.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { memberPathOf } from '../../analysis/syntax/members.js';
import { contains, isName, spanOf } from '../../analysis/syntax/tree.js';
import { constantOf } from '../../analysis/values/constants.js';
import { Excerpts } from '../../edits/excerpts.js';
import { indentOf, lineStartAt, spanWithComments, startsLine } from '../../edits/layout.js';
import { Patch } from '../../edits/patch.js';
import { replacing } from '../../edits/splice.js';
import { soleStatementOf } from '../../edits/statements.js';
import { styleOf } from '../../edits/style.js';
import type { Claim } from '../../engine/transform.js';
import { departingStatementsOf } from '../state-effects/departure.js';
import { hoistedNamesOf } from '../state-effects/hoisting.js';
import { isCostly } from '../state-effects/initializer.js';
import { blockFor, guardedCopyFor, linesFor } from './block.js';
import { bodyLinesOf } from './body.js';
import { comparisonFor } from './comparison.js';
import { hoistDefaults } from './defaults.js';
import { firstRunOf } from './first-run.js';
import { whyOnRequest } from './on-request.js';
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

/** Where nothing else sets the state, it is its own previous value. */
export function guardedCopyForm(own: StateEffect, at: t.Node, project: Project): Form | undefined {
  const write = soleCopyOf(own, project);
  const value = write?.value;
  if (!write || !value || isCostly(value)) return undefined;
  const isConstant = !!constantOf(value) && value.type !== 'ArrayExpression';
  if (!isConstant && !isName(memberPathOf(value).root)) return undefined;
  const guards = guardsOfWrite(write, own);
  if (guards.some(({ outcome }) => outcome === undefined) || (isConstant && guards.length === 0)) {
    return undefined;
  }
  const writer = start(own);
  const compared = isConstant ? [] : [value];
  const code = guardedCopyFor(write, own, writer.excerpts, project);
  const claims = hoistDefaults(compared, writer.patch);
  return { ...writer, at, code, compared, claims, setsOnMount: maySetOnMount(own) };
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
    isBelowAll && startsLine(file.text, closing) && !folds.some((it) => it.movesDown)
      ? existing
      : undefined;
  const comparison = shared ? undefined : comparisonFor(own, triggers, firstRun, place, patch);
  const lines = linesFor(own, compared, comparison?.previous[0], patch, excerpts);
  if (lines === undefined) {
    return decline('The effect returns from deep inside; turn that into `if` and `else` first.');
  }
  for (const node of compared) excerpts.take(node, '');
  for (const fold of folds) {
    excerpts.include(fold.excerpts);
    if (!fold.movesDown) patch.replace(fold.state.call, fold.call);
  }
  if (!comparison) {
    const comments = excerpts.takeCommentsLeftIn(
      departingStatementsOf(own).map(spanWithComments),
      indentOf(own.statement) + styleOf(file).indent,
    );
    const lead =
      comments && indentOf(own.statement) + styleOf(file).indent + comments.replace(/[ \t]*$/, '');
    patch.insert(file, lineStartAt(file.text, closing), lead + lines);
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

  const indent = indentOf(own.statement);
  const moved = folds
    .filter((it) => it.movesDown)
    .map(({ state, call }) => {
      const statement = soleStatementOf(state.declarator) as t.Node;
      return {
        statement,
        code: excerpts.take(
          statement,
          indent,
          [replacing(state.call, call)],
          spanWithComments(statement),
        ),
      };
    });
  return {
    ...writer,
    at: place,
    code: [...moved.map((it) => it.code), blockFor(own, comparison, lines)].join(`\n${indent}`),
    compared,
    setsOnMount: firstRun.kind === 'kept',
    names: comparison.names,
    claims: hoistDefaults(compared, patch),
    redeclared: moved.map((it) => it.statement),
    uncompared,
    onRequest: whyOnRequest(own, firstRun, compared),
  };
}
