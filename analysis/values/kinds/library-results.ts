/** The kinds of what a package returns, by the table of libraries. */
import { isHookCall } from '../../react/api.js';
import { textOf } from '../../syntax/source-file.js';
import { typeArgumentsOf } from '../../syntax/types.js';
import { ELEMENT, isInvocation, STORED, valueOf } from '../flow/value.js';
import type { Invocation, Key, Value } from '../flow/value.js';
import { selectorOf, type LibraryUse } from '../libraries/facts.js';
import { anything, only, type Inference, type Kinds } from './kind-sets.js';
import { kindsOfType } from './types.js';

/** After `STORED`, says that the store is Redux's. One of Zustand's is given by the calls that make it. */
export const REDUX = 'redux';

/** The kinds of what a hook passes on from the function that it is given. */
function kindsOfCallback(
  root: Value,
  use: LibraryUse,
  hook: Invocation,
  inference: Inference,
): Kinds | undefined {
  const { path, source } = use;
  const rest = path.slice(path.indexOf(hook) + 1);
  const run = (given: Value): Invocation => ({ site: hook.site, args: [[given]], isOpen: true });
  const at = (fn: Value | undefined, ...keys: Key[]): Kinds | undefined =>
    fn && inference.kindsOf({ ...fn, path: [...fn.path, ...keys] });
  // What the hook hands to that function is the package's too, so the table may know its methods.
  const tool = valueOf(root.node, root.frame, [
    ...root.path.slice(0, root.path.indexOf(hook)),
    ELEMENT,
  ]);
  const first = hook.args[0]?.[0];

  switch (use.find('selecting', 'memoizing', 'collecting')?.fact) {
    case 'selecting': {
      const isRedux = source === 'react-redux';
      const [, type] = isRedux ? typeArgumentsOf(hook.site.node) : [];
      if (type) return kindsOfType(type, rest, inference);
      const store = isRedux ? [REDUX] : path.slice(0, path.indexOf(hook)).filter(isInvocation);
      const state = valueOf(STORED, undefined, store);
      return (
        at(selectorOf(use, hook), run(state), ...rest) ??
        (hook.isOpen ? undefined : at(state, ...rest))
      );
    }
    case 'memoizing':
      return at(first, run(tool), ...rest);
    case 'collecting': {
      const toOptions = at(first)?.possible.has('function') ? [run(tool)] : [];
      return at(first, ...toOptions, 'collect', run(tool), ...rest.slice(1));
    }
    default:
      return undefined;
  }
}

export function kindsOfLibraryUse(root: Value, use: LibraryUse, inference: Inference): Kinds {
  const passedOn = use.hook && kindsOfCallback(root, use, use.hook, inference);
  if (passedOn) return passedOn;
  const found = use.find('string', 'text', 'boolean', 'deferring');
  const call = use.path.findLast(isInvocation);
  if (!found?.isExact || !call) return anything();
  const isResult = use.path.at(-1) === call;
  const isOfHook = isHookCall(call.site.node);
  if (found.fact === 'deferring') {
    return use.path.length === 2 && isResult ? only('function') : anything();
  }
  if (found.fact === 'text') {
    return isOfHook && use.names.includes('get') ? anything() : only('string', 'null', 'undefined');
  }
  if (found.fact === 'boolean') return isResult || isOfHook ? only('boolean') : anything();
  // A translation with rich text or `returnObjects` is no string.
  const isRich = call.args
    .slice(1)
    .flat()
    .some(({ node }) => /returnObjects|=>|</.test(textOf(node)));
  return isResult && !isRich ? only('string') : anything();
}
