import type * as t from '@babel/types';
import { isListed } from '../analysis/component/inputs.js';
import { decline } from '../analysis/declined.js';
import type { EffectEvidence } from '../analysis/effects/effect-rule.js';
import { gradeHydrationFlag, hydrationFlagOf } from '../analysis/grader/hydration-flag.js';
import { gradeMoveToStore, isPlainLiteral, serverSnapshotOf } from '../analysis/grader/to-store.js';
import { capitalize, quote } from '../analysis/phrases.js';
import type { Project } from '../analysis/project/project.js';
import { functionOf, type Effect, type State } from '../analysis/react/hooks.js';
import { wordsOf } from '../analysis/react/state-names.js';
import type { Risk } from '../analysis/risks.js';
import type { StateEffect } from '../analysis/state-effects/state-effect.js';
import {
  ownNamesIn,
  queryBehind,
  readSubscription,
  type Subscription,
} from '../analysis/state-effects/subscription.js';
import { bindingOf, lookUp, type Binding } from '../analysis/syntax/bindings.js';
import { statementsOf } from '../analysis/syntax/bodies.js';
import {
  childHolding,
  isFunction,
  isMember,
  onlyResultOf,
  parentOf,
  unwrap,
} from '../analysis/syntax/tree.js';
import { spell } from '../analysis/values/spelling.js';
import { rules } from '../detectors/index.js';
import { noExternalStoreSubscription } from '../detectors/no-external-store-subscription.js';
import { noInitializeState } from '../detectors/no-initialize-state.js';
import {
  arrayCode,
  arrowCode,
  arrowHead,
  blockCode,
  callCode,
  fitsOnLine,
  parenthesized,
} from '../edits/code.js';
import { bindsOf, thunkCode } from '../edits/conditions.js';
import { Excerpts } from '../edits/excerpts.js';
import { indentOf } from '../edits/layout.js';
import { replacingName } from '../edits/names.js';
import { Patch } from '../edits/patch.js';
import { replaceStatements, soleStatementOf } from '../edits/statements.js';
import { styleOf } from '../edits/style.js';
import { asCodemod } from '../engine/codemod.js';
import { isDeclined, offer, type Outcome, type Transform } from '../engine/transform.js';
import { redeclare } from './state-effects/redeclare.js';
import { spellType, typeOfState } from './state-effects/state-type.js';

interface Writer {
  patch: Patch;
  excerpts: Excerpts;
  from: StateEffect;
  /** The names that were declared above the component. */
  hoisted: string[];
}

const writerFor = (from: StateEffect): Writer => ({
  patch: new Patch(),
  excerpts: new Excerpts(from.effect.owner.file),
  from,
  hoisted: [],
});

function hoist(
  { patch, excerpts, from, hoisted }: Writer,
  wanted: string,
  write: (name: string) => string,
): string {
  const { program } = excerpts.file;
  const name = patch.freshName(program, wanted);
  patch.insertBefore(childHolding(program, from.statement) as t.Node, write(name), {
    blankLine: true,
  });
  hoisted.push(name);
  return name;
}

/** Puts the hook, with these arguments, in the place of the state and the effect. */
function replaceState(
  { patch, excerpts, from, hoisted }: Writer,
  { before = '', args, risks }: { before?: string; args: string[]; risks: Risk[] },
  project: Project,
): Outcome {
  const [state] = from.states as [State];
  const declaration = soleStatementOf(state.declarator);
  if (!declaration || !state.value || parentOf(declaration) !== from.block) {
    return decline(
      `Declare ${quote(state.name)} by a \`const [value, setValue]\` of its own first.`,
    );
  }
  const style = styleOf(excerpts.file);
  const indent = indentOf(from.statement);
  const known = typeOfState(state);
  const type = known && typeof known.source !== 'string' ? `<${spellType(known, excerpts)}>` : '';
  const head = `const ${state.name} = ${patch.react('useSyncExternalStore', from.effect.call)}${type}`;
  const oneLine = callCode(style, head, ...args) + style.semi;
  // As Prettier does, several functions get a line each.
  const isShort =
    args.filter((it) => it.includes('=>')).length < 2 && fitsOnLine(style, indent, oneLine);
  const next = `\n${indent}${style.indent}`;
  const spread = `${head}(${next}${args.join(`,${next}`)}${style.trailingComma}\n${indent})${style.semi}`;
  const code = before + (isShort ? oneLine : spread);
  const moved = redeclare(from, [declaration], { code, patch, excerpts }, project);
  if (isDeclined(moved)) return moved;
  return offer(patch, [state.owner.fn, ...hoisted, ...moved.losing.map(({ id }) => id)], risks);
}

/** The event, unless that only says "change"; else the store; else the state. */
function subjectOf({ state, writes }: Subscription): string {
  const { callee, arguments: [event] = [] } =
    writes.find((it) => it.scheduledBy)?.scheduledBy ?? {};
  const names = [
    event?.type === 'StringLiteral' && event.value.replace(/(change|update)d?$/i, ''),
    isMember(callee) && queryBehind(callee.object, { writes }) && 'mediaQuery',
    isMember(callee) && /(\w+)\W*$/.exec(spell(callee.object))?.[1],
  ];
  return wordsOf((names.find(Boolean) || state.name).replace(/[^\p{L}\d]/gu, '_')).join('');
}

/** What is left of the effect: above the component if it needs nothing from there, else a callback. */
function subscribeFor(
  subscription: Subscription,
  writer: Writer,
): { name: string; before?: string } {
  const { from, listeners, kept, inputs } = subscription;
  const { effect, callback, dependencies } = from;
  const { patch, excerpts } = writer;
  const style = styleOf(excerpts.file);
  const indent = inputs.length > 0 ? indentOf(from.statement) : '';
  const parameter = patch.freshName(callback, 'onChange', 'onStoreChange', 'notify');
  const signature = excerpts.file.isTypeScript ? `${parameter}: () => void` : parameter;
  const changes = new Patch();
  replaceStatements(
    changes,
    statementsOf(callback.body).filter((it) => !kept.includes(it)),
  );
  for (const listener of listeners) changes.replace(listener, parameter);
  const isBlock = callback.body.type === 'BlockStatement';
  const taken = excerpts.take(
    callback.body,
    indent + (isBlock ? '' : style.indent),
    changes.files[0]?.splices,
  );
  const body = isBlock ? taken : blockCode(style, indent, [`return ${taken}${style.semi}`]);

  const wanted = `subscribeTo${subjectOf(subscription)}`;
  if (inputs.length === 0) {
    return {
      name: hoist(
        writer,
        wanted,
        (name) => `function ${name}${parenthesized(style, signature)} ${body}`,
      ),
    };
  }
  const list = Array.isArray(dependencies)
    ? dependencies
        .filter((it) => inputs.some((read) => isListed(read, [it])))
        .map((it) => excerpts.take(it, ''))
    : [...new Set(inputs.map(({ binding }) => binding.name))];
  const name = patch.freshName(effect.owner.fn, 'subscribe', wanted);
  const fn = `${arrowHead(style, [signature])} ${body}`;
  const call = callCode(style, patch.react('useCallback', effect.call), fn, arrayCode(style, list));
  return { name, before: `const ${name} = ${call}${style.semi}\n${indent}` };
}

function getterFor(value: t.Node | undefined, subscription: Subscription, writer: Writer): string {
  const { excerpts, from } = writer;
  const { state } = subscription;
  const style = styleOf(excerpts.file);
  const at = indentOf(from.statement) + style.indent;
  if (!value) return arrowCode(style, [], 'undefined');
  if (isPlainLiteral(value)) {
    const type = value === unwrap(value) && typeOfState(state);
    const rest = `${type ? `: ${spellType(type, excerpts)}` : ''} = ${excerpts.take(value, '')}${style.semi}`;
    return arrowCode(
      style,
      [],
      hoist(writer, `initial${capitalize(state.name)}`, (name) => `const ${name}${rest}`),
    );
  }
  // `read()` needs no `() => read()` around it.
  if (value.type === 'CallExpression' && !value.arguments[0] && bindingOf(value.callee)) {
    return excerpts.take(value.callee, at);
  }
  const splices = ownNamesIn(value, state).map((name) =>
    replacingName(name, excerpts.take(queryBehind(name, subscription) as t.Node, at)),
  );
  return thunkCode({ text: excerpts.take(value, at, splices), binds: bindsOf(value) }, style);
}

function rewriteSubscription(effect: Effect, project: Project): Outcome {
  const subscription = readSubscription(effect);
  if (isDeclined(subscription)) return subscription;
  const risks = gradeMoveToStore(subscription, project);
  if (isDeclined(risks)) return risks;
  const writer = writerFor(subscription.from);
  const getters = [subscription.snapshot, serverSnapshotOf(subscription, project)].flatMap((it) =>
    it === 'none' ? [] : getterFor(it, subscription, writer),
  );
  const { name, before } = subscribeFor(subscription, writer);
  return replaceState(writer, { before, args: [name, ...getters], risks }, project);
}

/** `const subscribeToNothing = () => () => {}`, under any name that speaks of subscribing. */
function subscribesToNothing({ id, name }: Binding): boolean {
  const result = /subscribe/i.test(name) ? onlyResultOf(functionOf(id)) : undefined;
  return isFunction(result) && statementsOf(result.body).length === 0;
}

function rewriteFlag(effect: Effect, project: Project): Outcome | undefined {
  const flag = hydrationFlagOf(effect);
  if (!flag || isDeclined(flag)) return flag;
  const risks = gradeHydrationFlag(flag, project);
  if (isDeclined(risks)) return risks;
  const { file } = effect.owner;
  const writer = writerFor(flag.from);
  const style = styleOf(file);
  const subscribe =
    [...file.scope.bindings.values()].find(
      (it) => subscribesToNothing(it) && lookUp(it.name, effect.call) === it,
    )?.name ??
    hoist(writer, 'subscribeToNothing', (name) => `const ${name} = () => () => {}${style.semi}`);
  const getters = [flag.value, !flag.value].map((it) => arrowCode(style, [], String(it)));
  return replaceState(writer, { args: [subscribe, ...getters], risks }, project);
}

export const externalStore: Transform<EffectEvidence> = {
  name: 'external-store',
  summary: 'Replaces a state, and the effect that keeps it fresh, with `useSyncExternalStore`',
  rules: [noExternalStoreSubscription, noInitializeState],
  rewrite: ({ effect }, project, rule) =>
    rule === noInitializeState
      ? rewriteFlag(effect, project)
      : rewriteSubscription(effect, project),
};

export default asCodemod(externalStore, rules);
