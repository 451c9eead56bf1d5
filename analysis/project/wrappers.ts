/** Calls that turn a component into another with the same props. */
import type * as t from '@babel/types';
import { isReactCall } from '../react/api.js';
import { bindingOf, importOf, type Imported } from '../syntax/bindings.js';
import {
  isCall,
  isFunction,
  isMember,
  keyOf,
  onlyResultOf,
  parentOf,
  unwrap,
  type Call,
} from '../syntax/tree.js';

const OBSERVERS = /^(mobx-react(-lite)?|@legendapp\/state\/react)$/;
const LOADERS = /^(next\/dynamic|@loadable\/component)$/;

/** Is this `memo(…)`, `forwardRef(…)` or `observer(…)`, which pass on their props unchanged? */
export function isTransparentWrapper(node: t.Node | undefined): node is Call {
  if (!isCall(node)) return false;
  if (isReactCall(node, 'memo', 'forwardRef')) return true;
  const imported = importOf(bindingOf(node.callee));
  return imported?.name === 'observer' && OBSERVERS.test(imported.source);
}

/** `Card`, for `(module) => ({ default: module.Card })` and its shorter spellings. */
function exportPickedBy(callback: t.Node | undefined): string | undefined {
  let picked = onlyResultOf(callback);
  if (!isFunction(callback) || !picked) return undefined;
  if (callback.body.type === 'BlockStatement' && callback.body.body.length > 1) return undefined;
  if (picked.type === 'ObjectExpression') {
    const [only, other] = picked.properties;
    if (other || only?.type !== 'ObjectProperty' || keyOf(only) !== 'default') return undefined;
    picked = unwrap(only.value);
  }
  const [module] = callback.params;
  if (isMember(picked)) return bindingOf(picked.object)?.id === module ? keyOf(picked) : undefined;
  const id = bindingOf(picked)?.id;
  const property = id && parentOf(id);
  const isFromModule = property?.type === 'ObjectProperty' && parentOf(property) === module;
  return isFromModule ? keyOf(property) : undefined;
}

/** The export that `lazy(() => import('…'))`, or Next.js's or Loadable's like, will render. */
export function lazyImportOf(node: t.Node): Imported | undefined {
  if (!isCall(node)) return undefined;
  const loader = importOf(bindingOf(node.callee));
  const isLoader = loader?.name === 'default' && LOADERS.test(loader.source);
  if (!isLoader && !isReactCall(node, 'lazy')) return undefined;

  const promise = onlyResultOf(node.arguments[0]);
  if (!isCall(promise)) return undefined;
  const { callee } = promise;
  const isChained = isMember(callee) && keyOf(callee) === 'then';
  const loading = isChained ? callee.object : promise;
  const [source] = isCall(loading) && loading.callee.type === 'Import' ? loading.arguments : [];
  const name = isChained ? exportPickedBy(promise.arguments[0]) : 'default';
  return source?.type === 'StringLiteral' && name ? { source: source.value, name } : undefined;
}
