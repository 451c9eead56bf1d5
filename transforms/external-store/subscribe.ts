/** Writes `subscribe` from what is left of the effect. */
import { isListed } from '../../analysis/component/inputs.js';
import { wordsOf } from '../../analysis/react/state-names.js';
import { mediaQueryOf } from '../../analysis/state-effects/snapshot.js';
import type { Subscription } from '../../analysis/state-effects/subscription.js';
import { soleExpressionOf, statementsOf } from '../../analysis/syntax/bodies.js';
import { isMember } from '../../analysis/syntax/tree.js';
import { spell } from '../../analysis/values/spelling.js';
import { arrayCode, arrowHead, blockCode, parenthesized } from '../../edits/code.js';
import { Patch } from '../../edits/patch.js';
import { replaceStatements } from '../../edits/statements.js';
import type { StoreWriter } from './writer.js';

/** The event, unless that only says "change"; else the store; else the state. */
function subjectOf({ state, writes }: Subscription): string {
  const write = writes.find(({ phase }) => phase === 'later');
  const { callee, arguments: [event] = [] } = write?.scheduledBy ?? {};
  const names = [
    write && mediaQueryOf(write) && 'mediaQuery',
    event?.type === 'StringLiteral' && event.value.replace(/(change|update)d?$/i, ''),
    isMember(callee) && /(\w+)\W*$/.exec(spell(callee.object))?.[1],
  ];
  return wordsOf((names.find(Boolean) || state.name).replace(/[^\p{L}\d]/gu, '_')).join('');
}

/** Declares it above the component if it needs nothing from there, and gives its name. */
export function subscribeFor(subscription: Subscription, writer: StoreWriter): string {
  const { from, listeners, kept, inputs } = subscription;
  const { effect, callback, dependencies } = from;
  const { patch, excerpts, style, indent } = writer;
  const parameter = patch.freshName(callback, 'onChange', 'onStoreChange', 'notify');
  const signature = excerpts.file.isTypeScript ? `${parameter}: () => void` : parameter;
  const changes = new Patch();
  replaceStatements(
    changes,
    statementsOf(callback.body).filter((it) => !kept.includes(it)),
  );
  for (const listener of listeners) changes.replace(listener, parameter);
  const splices = changes.files[0]?.splices;
  const at = inputs.length > 0 ? indent : '';
  const result = kept[0] && !kept[1] && soleExpressionOf(kept[0]);
  const body = result
    ? excerpts.take(result, at + style.indent, splices)
    : excerpts.take(callback.body, at, splices);

  const wanted = `subscribeTo${subjectOf(subscription)}`;
  if (inputs.length === 0) {
    const block = result ? blockCode(style, '', [`return ${body}${style.semi}`]) : body;
    return writer.hoist(
      wanted,
      (name) => `function ${name}${parenthesized(style, signature)} ${block}`,
    );
  }
  const list = Array.isArray(dependencies)
    ? dependencies
        .filter((it) => inputs.some((read) => isListed(read, [it])))
        .map((it) => excerpts.take(it, ''))
    : [...new Set(inputs.map(({ binding }) => binding.name))];
  const name = patch.freshName(effect.owner.fn, 'subscribe', wanted);
  const fn = `${arrowHead(style, [signature])} ${body}`;
  writer.declare(name, patch.react('useCallback', effect.call), [fn, arrayCode(style, list)], {
    hugs: !result,
  });
  return name;
}
