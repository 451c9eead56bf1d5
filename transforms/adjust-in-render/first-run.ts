/** The effect also ran on mount. That run is idle, or folds into the initial state, or is kept. */
import type * as t from '@babel/types';
import { deepReadsIn, readsIn, statesBehind } from '../../analysis/component/inputs.js';
import { eagerUsesOf, lastInputOf, positionOf } from '../../analysis/component/positions.js';
import { isSetOnFirstRender } from '../../analysis/component/writers.js';
import { selfTriggersOf } from '../../analysis/grader/move.js';
import { isExported } from '../../analysis/project/exports.js';
import type { Project } from '../../analysis/project/project.js';
import type { State } from '../../analysis/react/hooks.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import { isPath } from '../../analysis/state-effects/locals.js';
import { changesOnMount, mountResultOf } from '../../analysis/state-effects/mount.js';
import { isLatch, writesOfResult } from '../../analysis/state-effects/results.js';
import { hasTypeDirective, type StateEffect } from '../../analysis/state-effects/state-effect.js';
import { setsFunction } from '../../analysis/state-effects/steps.js';
import { importOf, isModuleLevel, referencesIn } from '../../analysis/syntax/bindings.js';
import { isSameValue } from '../../analysis/syntax/sameness.js';
import { contains, spanOf, unwrap } from '../../analysis/syntax/tree.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import { fitsOnLine } from '../../edits/code.js';
import { inside, thunkCode } from '../../edits/conditions.js';
import { Excerpts } from '../../edits/excerpts.js';
import { indentOf, lineStartAt, spanToDelete } from '../../edits/layout.js';
import { replacing } from '../../edits/splice.js';
import { soleStatementOf } from '../../edits/statements.js';
import { styleOf } from '../../edits/style.js';
import { nodesOf } from '../state-effects/formula.js';
import {
  callWithInitial,
  isCostly,
  keepsType,
  mountFormulaOf,
} from '../state-effects/initializer.js';
import { spellFormula } from '../state-effects/spelling.js';
import { shapeOfState } from '../state-effects/state-type.js';
import { substitutionOf } from '../state-effects/substitution.js';
import type { Trigger } from './triggers.js';

/** A state's new `useState` call. */
export interface Fold {
  state: State;
  call: string;
  /** The old code that `call` holds. */
  excerpts: Excerpts;
  /** It is wrapped around the old initial value, and that was more than a name or a literal. */
  isNested: boolean;
  /** How many characters the value takes. */
  length: number;
  /** If it reads what is declared below the state, the statement above which the declaration goes. */
  movesTo: t.Node | undefined;
}

export type FirstRun =
  /** The block stays out of the first render. */
  | { kind: 'folded'; folds: Fold[] }
  /** The block runs in the first render. It is idle while `unset` is undefined, if there is one. */
  | { kind: 'kept'; unset: Trigger | undefined };

/** Past these, an unset marker is shorter than the initial values would be. */
const LONGEST_FOLD = 130;
const MOST_FOLDS = 6;

/** Would dropping the old initial value leave a name unused, or lose work or a `@ts-` comment? */
function isInitialNeeded(
  { initial, call, owner }: State,
  excerpts: Excerpts,
  project: Project,
): boolean {
  if (owner.file.hasTypeDirectiveIn(call)) return true;
  if (!initial) return false;
  if (impuritiesOf(initial, project).some(({ kind }) => kind === 'side-effect')) return true;
  if (excerpts.has(initial)) return false;
  return referencesIn(initial).some(
    ({ binding }) =>
      !importOf(binding) &&
      !(isModuleLevel(binding) && isExported(binding)) &&
      !contains(initial, binding.id) &&
      binding.references.every((it) => contains(initial, it)),
  );
}

/** The block's own place or, if the state is used above that, right below its last input. */
function lowerPlaceFor(
  state: State,
  lastInput: number,
  at: t.Node,
  { block, effect }: StateEffect,
): t.Node | undefined {
  const { reads, setters } = usesOf(state);
  const uses = [...reads, ...setters].filter((it) => !contains(effect.call, it));
  const position = Math.min(
    ...[at, ...uses, ...eagerUsesOf(uses, state.owner)].map((it) => positionOf(it, block)),
  );
  return soleStatementOf(state.declarator) && position > lastInput
    ? block.body[position === positionOf(at, block) ? position : lastInput + 1]
    : undefined;
}

function foldOf(own: StateEffect, state: State, at: t.Node, project: Project): Fold | undefined {
  const { owner } = own.effect;
  const result = mountResultOf(own, state);
  const formula = state.isCustom ? undefined : mountFormulaOf(own, state);
  if (!formula || isSetOnFirstRender(state)) return undefined;
  if (!keepsType(state, isLatch(result)) && !shapeOfState(state)) return undefined;
  if (writesOfResult(result).some((write) => setsFunction(write, project))) return undefined;
  const substitution = substitutionOf(nodesOf(formula), own);
  if (!substitution) return undefined;

  const { nodes, changes } = substitution;
  const lastInput = lastInputOf(
    nodes.flatMap((node) => deepReadsIn(node, owner)),
    own.block,
  );
  const movesDown = lastInput >= positionOf(state.call, own.block);
  const readsOwn = nodes
    .flatMap((node) => statesBehind(node, owner))
    .some((it) => own.states.includes(it));
  const movesTo = movesDown ? lowerPlaceFor(state, lastInput, at, own) : undefined;
  if (readsOwn || (movesDown && !movesTo)) return undefined;

  const excerpts = new Excerpts(owner.file);
  const style = styleOf(owner.file);
  const indent = indentOf(state.call);
  // The block has the comments, so the copy goes without.
  const comments = new Set(nodesOf(formula).flatMap((node) => owner.file.commentsIn(node)));
  const blanks = [...comments]
    .filter(({ type }) => type === 'CommentLine')
    .map((it) => replacing(spanToDelete(owner.file, spanOf(it), { tidiesBlankLines: false }), ''));
  const value = spellFormula(
    formula,
    { indent, changes: [...changes, ...blanks] },
    excerpts,
    project,
  );
  const { length } = value.text.replace(/\s+/g, ' ');
  if (length > LONGEST_FOLD) return undefined;
  if (isInitialNeeded(state, excerpts, project)) return undefined;

  const code = nodes.some(isCostly) ? thunkCode(value, style) : inside('value', value, style);
  const { start } = spanOf(state.call);
  const head = owner.file.text.slice(lineStartAt(owner.file.text, start), start).trimStart();
  const line = head + callWithInitial(state, code, excerpts) + style.semi;
  const isBroken = !code.includes('\n') && !fitsOnLine(style, indent, line);
  const call = callWithInitial(state, code, excerpts, { isBroken });
  const { initial } = state;
  const isNested =
    !!initial &&
    excerpts.has(unwrap(initial)) &&
    readsIn(initial, owner).length > 0 &&
    !isPath(initial);
  return { state, call, excerpts, isNested, length, movesTo };
}

/** The effect's own reads count: its next run sees what the first one set. */
function isRead(state: State): boolean {
  const { reads, escapes } = usesOf(state);
  return escapes || reads.length > 0;
}

export function firstRunOf(
  own: StateEffect,
  triggers: readonly Trigger[],
  at: t.Node,
  project: Project,
): FirstRun {
  const changed = own.states.filter((state) => changesOnMount(own, state) && isRead(state));
  // What the first run sets must trigger the second, so that run can't be skipped.
  const mayFold =
    changed.length <= MOST_FOLDS &&
    !hasTypeDirective(own) &&
    !selfTriggersOf(own).some((it) => changed.includes(it));
  const folds = mayFold ? changed.flatMap((state) => foldOf(own, state, at, project) ?? []) : [];
  if (folds.length === changed.length) return { kind: 'folded', folds };

  const isIdleWithout = ({ node }: Trigger): boolean =>
    own.states.every((state) => {
      const isUnset = (other: t.Node): { value: undefined } | undefined =>
        isSameValue(node, other) ? { value: undefined } : undefined;
      return mountResultOf(own, state, isUnset).kind === 'kept';
    });
  return { kind: 'kept', unset: triggers.find((it) => !it.mayBeUndefined || isIdleWithout(it)) };
}
