import type * as t from '@babel/types';
import { isUndefined } from '../analysis/component/cleanup.js';
import { eachEffect, type EffectEvidence } from '../analysis/effects/effect-rule.js';
import type { EffectModel } from '../analysis/effects/model.js';
import { mightHaveEffect } from '../analysis/react/hooks.js';
import type { Rule } from '../analysis/rule.js';
import { isFunction, unwrap } from '../analysis/syntax/tree.js';

/** True of a statement that does nothing, and of a result that is no cleanup or an empty one. */
function isEmpty(wrapped: t.Node | null | undefined): boolean {
  const node = wrapped && unwrap(wrapped);
  if (!node || node.type === 'EmptyStatement' || node.type === 'NullLiteral') return true;
  if (node.type === 'BlockStatement') return node.body.every(isEmpty);
  if (node.type === 'ReturnStatement') return isEmpty(node.argument);
  if (node.type === 'UnaryExpression' && node.argument.type !== 'NumericLiteral') return false;
  if (node.type === 'FunctionDeclaration') return false;
  return isFunction(node) ? node.params.length === 0 && isEmpty(node.body) : isUndefined(node);
}

function describe({ effect }: EffectModel): string | undefined {
  if (!effect.callback || !isEmpty(effect.callback.body)) return undefined;
  return 'This effect does nothing. Remove it.';
}

export const noEmptyEffect: Rule<EffectEvidence> = {
  name: 'no-empty-effect',
  summary: 'An effect with nothing in it',
  advice: 'Delete the effect.',
  defaults: {},
  mightMatch: mightHaveEffect,
  detect: eachEffect(describe),
};
