/** Turns what is left of the effect into a `subscribe` function that keeps its identity. */
import type * as t from '@babel/types';
import { capitalize } from '../../analysis/phrases.js';
import { bindingOf, isModuleLevel, referencesIn } from '../../analysis/syntax/bindings.js';
import { memberPathOf } from '../../analysis/syntax/members.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import { childHolding, contains, findInside, isName } from '../../analysis/syntax/tree.js';
import { arrayCode, arrowHead, callCode, parenthesized } from '../../edits/code.js';
import type { Excerpts } from '../../edits/excerpts.js';
import { indentOf } from '../../edits/layout.js';
import { Patch } from '../../edits/patch.js';
import { replaceStatements } from '../../edits/statements.js';
import { styleOf } from '../../edits/style.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { eventOf } from './copying.js';
import type { Parts } from './parts.js';

export interface Writer {
  patch: Patch;
  excerpts: Excerpts;
  /** The names declared so far above the component. */
  hoisted: string[];
}

/** Declares something above the top-level statement that holds `near`, and gives its name. */
export function hoist(
  wanted: string,
  near: t.Node,
  write: (name: string) => string,
  writer: Writer,
): string {
  const { program } = writer.excerpts.file;
  const name = writer.patch.freshName(program, wanted);
  writer.patch.insertBefore(childHolding(program, near) as t.Node, write(name), {
    blankLine: true,
  });
  writer.hoisted.push(name);
  return name;
}

/** The listener's own name if the effect has just one, so that the subscribing reads as before. */
function parameterFor({ callback }: StateEffect, { listeners }: Parts, patch: Patch): string {
  const [only, second] = new Set(listeners.map(({ node }) => bindingOf(node)));
  const isOwn = only && !second && contains(callback, only.id);
  return isOwn ? only.name : patch.freshName(callback, 'onChange', 'onStoreChange', 'notify');
}

/** The one event that is listened for, if its name says anything; else the state. */
function subjectOf({ states }: StateEffect, { listeners }: Parts): string {
  const [event = '', second] = new Set(listeners.map(eventOf));
  const isTelling = !second && /^[a-z]+$/i.test(event) && !/change|update/.test(event);
  return isTelling ? event : (states[0]?.name.replace(/^is(?=[A-Z])/, '') ?? 'store');
}

/** Declares `subscribe` above the component if it can; else `code` declares it inside. */
export function declareSubscribe(
  own: StateEffect,
  parts: Parts,
  { isOnBrowser }: { isOnBrowser: boolean },
  writer: Writer,
): { name: string; code?: string } {
  const { effect, callback, statement } = own;
  const { patch, excerpts } = writer;
  const { file } = excerpts;
  const style = styleOf(file);
  const body = callback.body as t.BlockStatement;

  const parameter = parameterFor(own, parts, patch);
  const signature = file.isTypeScript ? `${parameter}: () => void` : parameter;
  const changes = new Patch();
  replaceStatements(
    changes,
    body.body.filter((it) => !parts.kept.includes(it)),
  );
  for (const { node } of parts.listeners) changes.replace(node, parameter);
  const bodyAt = (indent: string): string => excerpts.take(body, indent, changes.files[0]?.splices);

  const isListener = (node: t.Node): boolean =>
    parts.listeners.some((it) => contains(it.node, node));
  const inputs = parts.kept
    .flatMap(referencesIn)
    .filter(({ node, binding }) => !isListener(node) && !isModuleLevel(binding))
    .filter(({ binding }) => !contains(callback, binding.id));
  const isInput = (node: t.Node): boolean =>
    inputs.some(({ binding }) => binding === bindingOf(node));
  // A store can see that it is subscribed to again, so it still is, whenever it used to be.
  const isNeeded = (dependency: t.Node): boolean =>
    !!findInside(dependency, (it) => isName(it) && isInput(it)) ||
    (!isOnBrowser && !isListenerName(dependency, parts, own));
  const listed = Array.isArray(effect.dependencies)
    ? effect.dependencies.filter(isNeeded)
    : undefined;

  const wanted = `subscribeTo${capitalize(subjectOf(own, parts))}`;
  if (inputs.length === 0 && !listed?.length) {
    const write = (name: string): string =>
      `function ${name}${parenthesized(style, signature)} ${bodyAt('')}`;
    return { name: hoist(wanted, statement, write, writer) };
  }

  const name = patch.freshName(effect.owner.fn, 'subscribe', wanted);
  const values = inputs.filter(({ binding }) => binding.kind !== 'type');
  const list = listed?.map((it) => excerpts.take(it, '')) ?? [
    ...new Set(values.map(({ node }) => textOf(node))),
  ];
  const fn = `${arrowHead(style, [signature])} ${bodyAt(indentOf(statement))}`;
  const call = callCode(style, patch.react('useCallback', effect.call), fn, arrayCode(style, list));
  return { name, code: `const ${name} = ${call}${style.semi}` };
}

/** The state, its setter, or a listener declared in the component: all are about to go. */
function isListenerName(
  dependency: t.Node,
  { listeners }: Parts,
  { states }: StateEffect,
): boolean {
  const binding = bindingOf(memberPathOf(dependency).root);
  return (
    states.some(({ value, setter }) => value === binding || setter === binding) ||
    listeners.some(({ node }) => bindingOf(node) === binding)
  );
}
