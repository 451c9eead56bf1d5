/** The three functions that `useSyncExternalStore` takes, written from a subscription. */
import type * as t from '@babel/types';
import { initialValueOf } from '../../analysis/component/initial-values.js';
import { isListed, readsIn } from '../../analysis/component/inputs.js';
import { identityOf } from '../../analysis/grader/to-store.js';
import { capitalize, quote } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import { functionOf } from '../../analysis/react/hooks.js';
import type { Snapshot } from '../../analysis/state-effects/snapshot.js';
import type { Subscription } from '../../analysis/state-effects/subscription.js';
import { bindingOf, isGlobal, referencesIn } from '../../analysis/syntax/bindings.js';
import { rootOf } from '../../analysis/syntax/members.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import { contains, isCall, isName, parentOf, unwrap, walk } from '../../analysis/syntax/tree.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import {
  arrayCode,
  arrowCode,
  arrowHead,
  blockCode,
  callCode,
  parenthesized,
} from '../../edits/code.js';
import { bindsOf, inside, thunkCode } from '../../edits/conditions.js';
import { replacingName } from '../../edits/names.js';
import { Patch } from '../../edits/patch.js';
import type { Splice } from '../../edits/splice.js';
import { replaceStatements } from '../../edits/statements.js';
import { decline, type Declined } from '../../engine/transform.js';
import { spellType, typeOfState } from '../state-effects/state-type.js';
import type { StoreWriter } from './writer.js';

/** Declares `subscribe` above the component if it can; else `lines` declare it inside. */
export function subscribeFor(
  { from, state, listeners, kept }: Subscription,
  writer: StoreWriter,
): { name: string; lines?: string[] } {
  const { effect, callback, dependencies } = from;
  const { patch, excerpts, style } = writer;
  const { body } = callback;
  const parameter = patch.freshName(callback, 'onChange', 'onStoreChange', 'notify');
  const signature = excerpts.file.isTypeScript ? `${parameter}: () => void` : parameter;
  const changes = new Patch();
  if (body.type === 'BlockStatement') {
    replaceStatements(
      changes,
      body.body.filter((it) => !kept.includes(it)),
    );
  }
  for (const listener of listeners) changes.replace(listener, parameter);
  const bodyAt = (indent: string): string => {
    const take = (at: string): string => excerpts.take(body, at, changes.files[0]?.splices);
    if (body.type === 'BlockStatement') return take(indent);
    return blockCode(style, indent, [`return ${take(indent + style.indent)}${style.semi}`]);
  };

  const inputs = kept
    .flatMap((it) => readsIn(it, effect.owner))
    .filter(({ node }) => !listeners.some((it) => contains(it, node)));
  const wanted = `subscribeTo${capitalize(state.name.replace(/^is(?=[A-Z])/, ''))}`;
  if (inputs.length === 0) {
    return {
      name: writer.hoist(
        wanted,
        (name) => `function ${name}${parenthesized(style, signature)} ${bodyAt('')}`,
      ),
    };
  }
  const list = Array.isArray(dependencies)
    ? dependencies
        .filter((it) => inputs.some((read) => isListed(read, [it])))
        .map((it) => excerpts.take(it, ''))
    : [...new Set(inputs.map(({ binding }) => binding.name))];
  const name = patch.freshName(effect.owner.fn, 'subscribe', wanted);
  const fn = `${arrowHead(style, [signature])} ${bodyAt(writer.indent)}`;
  const call = callCode(style, patch.react('useCallback', effect.call), fn, arrayCode(style, list));
  return { name, lines: [`const ${name} = ${call}${style.semi}`] };
}

export function getterFor(
  { value, inlined }: Snapshot,
  { excerpts, style, indent }: StoreWriter,
): string {
  const spell = (root: t.Node): string => {
    const splices: Splice[] = [];
    walk(root, (node) => {
      const meaning = isName(node) && inlined.get(node);
      if (!meaning) return;
      const holder = parentOf(node);
      const standsFree = node === root || (isCall(holder) && holder.callee !== node);
      const code = { text: spell(meaning), binds: bindsOf(meaning) };
      splices.push(replacingName(node, inside(standsFree ? 'value' : 'as', code, style)));
    });
    return excerpts.take(root, indent + style.indent, splices);
  };
  // `read()` needs no `() => read()` around it.
  const isBare =
    value.type === 'CallExpression' && value.arguments.length === 0 && bindingOf(value.callee);
  return isBare
    ? spell(value.callee)
    : thunkCode({ text: spell(value), binds: bindsOf(value) }, style);
}

/** The initial value is what a server rendered, and what hydration must match. None if it threw there. */
export function serverGettersFor(
  snapshot: Snapshot,
  writer: StoreWriter,
  project: Project,
): string[] | Declined {
  const { state, excerpts, style, indent } = writer;
  const initial = initialValueOf(state);
  if (!initial) return [arrowCode(style, [], 'undefined')];
  const operand = initial.type === 'BinaryExpression' ? initial.left : initial;
  if (isGlobal(rootOf(operand), 'window', 'document')) return [];
  const read = unwrap(snapshot.value);
  if (isCall(read) && isSameCode(read.callee, initial)) return [excerpts.take(initial, indent)];

  const first = { value: initial, inlined: new Map() };
  const impurities = impuritiesOf(initial, project);
  const isRepeatable =
    !functionOf(initial) &&
    !impurities.some(({ kind }) => /^(side-effect|nondeterministic|ref)$/.test(kind)) &&
    identityOf(first, project) === 'same';
  if (isRepeatable || isSameCode(initial, read)) return [getterFor(first, writer)];
  if (functionOf(initial) || impurities.length > 0 || referencesIn(initial).length > 0) {
    return decline(
      `The server's snapshot must be the same each time, and ${quote(initial)} may not be; make it a constant outside the component first.`,
    );
  }
  const type = typeOfState(state);
  const annotation = type && initial === unwrap(initial) ? `: ${spellType(type, excerpts)}` : '';
  const write = (name: string): string =>
    `const ${name}${annotation} = ${excerpts.take(initial, '')}${style.semi}`;
  return [arrowCode(style, [], writer.hoist(`initial${capitalize(state.name)}`, write))];
}
