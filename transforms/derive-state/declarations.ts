/** Chooses the form of the declarations that take the place of the states. */
import type * as t from '@babel/types';
import { initialValueOf } from '../../analysis/component/initial-values.js';
import type { Project } from '../../analysis/project/project.js';
import type { State } from '../../analysis/react/hooks.js';
import {
  declarationsFor,
  inlining,
  isStraightforward,
} from '../../analysis/state-effects/locals.js';
import { resultOf } from '../../analysis/state-effects/results.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { closest, contains } from '../../analysis/syntax/tree.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import { spanWithComments } from '../../edits/layout.js';
import { formulaOf, nodesOf, valuesOf, type Formula } from '../state-effects/formula.js';
import { hoistedNamesOf } from '../state-effects/hoisting.js';
import type { Redeclaration } from '../state-effects/redeclare.js';
import { typeArgumentOf } from '../state-effects/state-type.js';
import { isPath, substitutionOf } from '../state-effects/substitution.js';
import { isUnread } from '../state-effects/unread.js';
import { aliasOf } from './alias.js';
import { needsMemo } from './memo.js';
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
    .filter((node) => contains(callback, node))
    .flatMap((node) => closest(node, (it) => /(Statement|Declaration)$/.test(it.type)) ?? [])
    .filter((it) => contains(callback, it));
  return excerpts.takeCommentsLeftIn([...new Set(statements)].map(spanWithComments), indent);
}

/** One constant for each state, after those of the effect's own constants that they need. */
function asExpressions(
  own: StateEffect,
  project: Project,
  keepsList: boolean,
): Constants | undefined {
  if (!isStraightforward(own) && !own.states.every((it) => isUnread(it, own))) return undefined;
  const writer = new DeclarationWriter(own, project);
  const { patch, excerpts, indent } = writer;
  const lines: string[] = [];
  const used: t.Node[] = [];
  const claims: t.Node[] = [];
  let hasMemo = false;
  for (const state of own.states.filter((it) => !isUnread(it, own))) {
    const alias = keepsList ? undefined : aliasOf(state, own, project);
    if (alias) {
      excerpts.take(alias.name, '');
      patch.splice(state.owner.file, ...alias.splices);
      claims.push(state.owner.fn);
      continue;
    }
    const inline = inlining(own, { keepsTypes: !typeArgumentOf(state) });
    const formula = formulaOf(resultOf(own.steps, state), initialValueOf(state), inline);
    if (!formula) return undefined;
    const nodes = nodesOf(formula);
    const isMemo = keepsList || needsMemo(state, formula, own, project);
    if (isMemo && own.dependencies === 'always') return undefined;
    hasMemo ||= isMemo;

    // A second name for a value, such as `const page = request.data`, is written out.
    const substitution = substitutionOf(nodes, own);
    const written = substitution?.nodes.filter((it) => !nodes.includes(it)) ?? [];
    const changes = written.every(isPath) ? substitution?.changes : undefined;
    if (changes) for (const node of written) excerpts.take(node, '');
    else if (isMemo) return undefined;
    else used.push(...nodes);
    const code = isMemo
      ? writer.memoOfExpression(state, formula, changes)
      : writer.constant(state, formula, changes);
    lines.push(commentsFor(state, formula, own, writer) + code);
  }

  const locals = declarationsFor(used, own);
  if (!locals || locals.some((it) => impuritiesOf(it, project).length > 0)) return undefined;
  const hoisted = hoistedNamesOf(locals, own);
  if (!hoisted) return undefined;
  const above = locals.map((it) => excerpts.take(it, indent, [], spanWithComments(it)));
  return {
    code: [...above, ...lines].join(`\n${indent}`),
    patch,
    excerpts,
    hoisted,
    hasMemo,
    claims,
  };
}

function asStatements(own: StateEffect, project: Project): Constants | undefined {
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
): Constants | undefined => asExpressions(own, project, keepsList) ?? asStatements(own, project);
