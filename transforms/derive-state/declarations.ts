/** Chooses the form of the declarations that take the place of the states. */
import type * as t from '@babel/types';
import { initialValueOf } from '../../analysis/component/initial-values.js';
import type { Project } from '../../analysis/project/project.js';
import type { State } from '../../analysis/react/hooks.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import {
  declarationsFor,
  inlining,
  isPath,
  isStraightforward,
  localsIn,
} from '../../analysis/state-effects/locals.js';
import { resultOf } from '../../analysis/state-effects/results.js';
import { splitOff } from '../../analysis/state-effects/split.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { referencesIn, type Binding } from '../../analysis/syntax/bindings.js';
import { closest, contains, isName } from '../../analysis/syntax/tree.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import { spanWithComments } from '../../edits/layout.js';
import { formulaOf, nodesOf, valuesOf, type Formula } from '../state-effects/formula.js';
import { hoistedNamesOf } from '../state-effects/hoisting.js';
import { isCostly } from '../state-effects/initializer.js';
import type { Redeclaration } from '../state-effects/redeclare.js';
import { booleanIn } from '../state-effects/spelling.js';
import { typeArgumentOf } from '../state-effects/state-type.js';
import { substitutionOf } from '../state-effects/substitution.js';
import { isUnread } from '../state-effects/unread.js';
import { aliasOf } from './alias.js';
import { dependenciesThrough, localsHeldBy } from './held-locals.js';
import { listsMoreThanItReads, needsMemo } from './memo.js';
import { DeclarationWriter } from './writer.js';

interface Constants extends Redeclaration {
  /** The effect's own names that now stand in the component. */
  hoisted: string[];
  hasMemo: boolean;
  /** Set when readers all over the component are rewritten too. */
  claims?: t.Node[];
}

/** Where there are several states, a comment stays with the one that it was about. */
function commentsFor(
  state: State,
  formula: Formula,
  { states, writes, callback }: StateEffect,
  { excerpts, indent }: DeclarationWriter,
): string {
  if (states.length === 1) return '';
  const set = writes.flatMap((it) => (it.state === state ? it.node : []));
  const statements = [...set, ...valuesOf(formula)]
    .flatMap((node) => closest(node, (it) => /(Statement|Declaration)$/.test(it.type)) ?? [])
    .filter((it) => contains(callback, it));
  return excerpts.takeCommentsLeftIn([...new Set(statements)].map(spanWithComments), indent);
}

/** A costly test that an earlier state's constant holds the answer to is not made again. */
function throughFlags(formula: Formula, earlier: ReadonlyMap<State, Formula>): Formula {
  if ('value' in formula || !formula.tests.some(({ node }) => isCostly(node))) return formula;
  const { tests, then, otherwise } = formula;
  // A value that reads a name may rely on how the test narrows its type.
  if ([then, otherwise].flatMap(nodesOf).flatMap(referencesIn).length > 0) return formula;
  for (const [state, flag] of earlier) {
    if ('value' in flag || flag.tests.length !== tests.length) continue;
    const [yes, no] = [flag.then, flag.otherwise].map(booleanIn);
    const isSameTest = flag.tests.every(
      ({ node, isNegated }, at) => node === tests[at]?.node && isNegated === tests[at].isNegated,
    );
    const node = usesOf(state).reads.find(isName);
    if (node && isSameTest && yes !== undefined && no === !yes) {
      return { ...formula, tests: [{ node, isNegated: no }] };
    }
  }
  return formula;
}

/** A declaration for each state, after those of the effect's own constants that they need. */
function oneByOne(own: StateEffect, project: Project, keepsList: boolean): Constants | undefined {
  const states = own.states.filter((it) => !isUnread(it, own));
  if (!isStraightforward(own) && states.length > 0) return undefined;
  const writer = new DeclarationWriter(own, project);
  const { patch, excerpts, indent } = writer;
  const held = localsHeldBy(states, own, project);
  const localOf = (state: State): Binding | undefined =>
    [...held].find(([, it]) => it === state)?.[0];
  const placeOf = (state: State): number => localOf(state)?.id.start ?? excerpts.file.text.length;
  const lines: string[] = [];
  const used: t.Node[] = [];
  const claims: t.Node[] = [];
  const formulas = new Map<State, Formula>();
  let hasMemo = false;

  const asExpression = (state: State): string | undefined => {
    const inline = inlining(own, { keepsTypes: !typeArgumentOf(state) });
    const declarator = localOf(state)?.declaration as t.VariableDeclarator | undefined;
    const whole = declarator?.init
      ? { value: declarator.init }
      : formulaOf(resultOf(own.steps, state), initialValueOf(state), inline);
    if (!whole) return undefined;
    const short = throughFlags(whole, formulas);
    const formula = keepsList || needsMemo(state, short, own, project, held) ? whole : short;
    const nodes = nodesOf(formula);
    const isMemo = keepsList || needsMemo(state, formula, own, project, held);

    // A second name for a value, such as `const page = request.data`, is written out.
    const substitution = substitutionOf(nodes, own, held);
    const written = substitution?.nodes.filter((it) => !nodes.includes(it)) ?? [];
    const changes = written.every(isPath) ? substitution?.changes : undefined;
    const code = [...nodes, ...written];
    const readsHeld = localsIn(code, own).some((it) => held.has(it));
    const list =
      isMemo && readsHeld && !keepsList
        ? dependenciesThrough(held, code, state, { own, excerpts, project })
        : undefined;
    if (isMemo && (!changes || (readsHeld && !list) || own.dependencies === 'always')) {
      return undefined;
    }
    if (changes) for (const node of written) excerpts.take(node, '');
    else used.push(...nodes);
    hasMemo ||= isMemo;
    formulas.set(state, formula);
    const line = isMemo
      ? writer.memoOfExpression(state, formula, changes, list)
      : writer.constant(state, formula, changes);
    return commentsFor(state, formula, own, writer) + line;
  };

  const asStatementsOfItsOwn = (state: State): string | undefined => {
    const part = states.length > 1 && own.dependencies !== 'always' && splitOff(own, [state]);
    if (!part || part.states.length > 1 || listsMoreThanItReads(part, project)) return undefined;
    hasMemo = true;
    return new DeclarationWriter(part, project, patch, excerpts).memoOfStatements();
  };

  for (const state of states.toSorted((a, b) => placeOf(a) - placeOf(b))) {
    const alias = keepsList ? undefined : aliasOf(state, own, project);
    if (alias) {
      excerpts.take(alias.name, '');
      patch.splice(state.owner.file, ...alias.splices);
      claims.push(state.owner.fn);
      continue;
    }
    const line = asExpression(state) ?? asStatementsOfItsOwn(state);
    if (!line) return undefined;
    lines.push(line);
  }

  const locals = declarationsFor(used, own);
  const canStand = (local: t.Node): boolean =>
    impuritiesOf(local, project).length === 0 &&
    ![...held.keys()].some(({ id }) => contains(local, id));
  const hoisted = locals?.every(canStand) ? hoistedNamesOf(locals, own) : undefined;
  if (!locals || !hoisted) return undefined;
  const above = locals.map((it) => excerpts.take(it, indent, [], spanWithComments(it)));
  const code = [...above, ...lines].join(`\n${indent}`);
  return { code, patch, excerpts, hoisted, hasMemo, claims };
}

/** One memo for all the states, around the effect's own statements. */
function together(own: StateEffect, project: Project): Constants | undefined {
  if (own.dependencies === 'always' || own.states.some((it) => isUnread(it, own))) return undefined;
  const writer = new DeclarationWriter(own, project);
  const code = writer.memoOfStatements();
  const { patch, excerpts } = writer;
  return code === undefined ? undefined : { code, patch, excerpts, hoisted: [], hasMemo: true };
}

/** With `keepsList`, only a memo on the effect's own dependencies changes when the state did. */
export const constantsFor = (
  own: StateEffect,
  project: Project,
  { keepsList = false } = {},
): Constants | undefined => oneByOne(own, project, keepsList) ?? together(own, project);
