/** State that is meant to change later than the render that causes the change. */
import type * as t from '@babel/types';
import { resolve, type Write } from '../component/operations.js';
import { hookInputsOf } from '../component/sources.js';
import { usesOf } from '../react/state-uses.js';
import { isSameCode } from '../syntax/sameness.js';
import { closest, findInside, isFunction, parentOf } from '../syntax/tree.js';
import { hasOutsideWork } from './commands.js';
import { needsDom } from './holders.js';
import { constantSetBy, isOnlyWriter, type EffectModel } from './model.js';

/** The effect runs when a debounced copy of the state catches up. In render, the write would fight the typing. */
const followsOwnDebounce = ({ state }: Write, { triggers }: EffectModel): boolean =>
  triggers.some(
    (it) =>
      /Debounce|Throttle/.test(it.hook ?? '') &&
      hookInputsOf(it).some((input) => input.state === state),
  );

/** `setAskedFor(query)` beside a request, where render asks `askedFor === query`. */
function tagsWork(write: Write, model: EffectModel): boolean {
  const { state, value, frame } = write;
  if (!value || constantSetBy(write) || !hasOutsideWork(model)) return false;
  const copied = resolve(value, frame).node;
  const comparesWithCopied = (read: t.Node): boolean => {
    const test = parentOf(read);
    return (
      test?.type === 'BinaryExpression' &&
      /^[!=]==?$/.test(test.operator) &&
      closest(test, isFunction) === state.owner.fn &&
      isSameCode(test.left === read ? test.right : test.left, copied)
    );
  };
  return isOnlyWriter(model, state) && usesOf(state).reads.some(comparesWithCopied);
}

/** `isReady && createPortal(…, document.getElementById('bar'))`: the element is there only after a commit. */
function waitsForElement(write: Write, model: EffectModel): boolean {
  const { state } = write;
  if (!model.isMountOnly || !constantSetBy(write) || !isOnlyWriter(model, state)) return false;
  return usesOf(state).reads.some((read) => {
    const choice = parentOf(read);
    const isChoice = /^(Logical|Conditional)Expression$/.test(choice?.type ?? '');
    return !!choice && isChoice && !!findInside(choice, needsDom);
  });
}

export const isDelayedOnPurpose = (write: Write, model: EffectModel): boolean =>
  followsOwnDebounce(write, model) || tagsWork(write, model) || waitsForElement(write, model);
