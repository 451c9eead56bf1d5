/** A change is harmless when nothing outside the code in question can see what is changed. */
import type * as t from '@babel/types';
import { reactNameOf } from '../../react/api.js';
import { bindingOf } from '../../syntax/bindings.js';
import { isCall, isMember, keyOf, parentOf, unwrap } from '../../syntax/tree.js';
import { PURE_GLOBALS, PURE_METHODS, words } from '../builtins.js';
import { builtinMethodOf, receiverOf } from '../flow/calls.js';
import { isNewInstance } from '../flow/classes.js';
import { globalUseOf } from '../flow/globals.js';
import { isNullish, rootsOf, trace } from '../flow/trace.js';
import { DRAFT, ELEMENT, isInvocation, valueOf, type Frame, type Value } from '../flow/value.js';
import { libraryUseOf } from '../libraries/facts.js';
import { siteUnder, type CallVerdict, type Inspection } from './inspection.js';

const DEEP_COPIES = words('JSON.parse structuredClone cloneDeep');

/** The expression that makes a root anew each time that it runs, if one does. */
function makerOf(root: Value, { project }: Inspection): Value | undefined {
  const { node, path } = root;
  if (root.isLost) return undefined;
  if (isNewInstance(node)) return path.length === 0 ? root : undefined;
  if (root.isTarget) {
    return path.length === 0 && parentOf(node)?.type === 'RestElement' ? root : undefined;
  }
  if (isCall(node)) {
    const result = PURE_METHODS.get(builtinMethodOf(node, project) ?? '') ?? 'any';
    return path.length === 0 && result !== 'any' ? root : undefined;
  }
  // `groups.get(key)`, where `groups` starts as an empty `Map`: what was put in is traced apart.
  if (node.type === 'NewExpression' && !node.arguments[0] && path[0] === ELEMENT) return root;
  if (node.type !== 'Identifier') {
    return path.length === 0 && /^(Array|Object|New)Expression$|Literal$/.test(node.type)
      ? root
      : undefined;
  }
  const global = globalUseOf(root);
  const library = libraryUseOf(root, project);
  const call = path.find(isInvocation);
  if (DEEP_COPIES.has(global?.name ?? library?.names[0] ?? '')) return call?.site;
  const isNew = global
    ? global.rest.length === 1 && (PURE_GLOBALS.get(global.name) ?? 'any') !== 'any'
    : library?.find('unstable', 'doubtful')?.fact === 'unstable';
  return isNew && isInvocation(path.at(-1)) ? call?.site : undefined;
}

/** Is it made by the code in question, each time that runs? */
export function isFresh(value: Value, inspection: Inspection): boolean {
  const isOlder = (it: Value): boolean =>
    !it.path.some(isInvocation) && !siteUnder(inspection.root, it);
  return trace(value, inspection.project, isOlder).roots.every((root) => {
    if (isNullish(root) || root.node === DRAFT) return true;
    const maker = makerOf(root, inspection);
    return !!maker && !!siteUnder(inspection.root, maker);
  });
}

export const changes = (targets: Value[] | undefined, inspection: Inspection): CallVerdict =>
  targets?.every((target) => isFresh(target, inspection)) ? 'pure' : 'side-effect';

export function isRef(object: Value, { project }: Inspection): boolean {
  const isPlainData = ({ node, path }: Value): boolean =>
    node.type === 'ObjectExpression' ||
    (isCall(node) && reactNameOf(node.callee) === 'useState' && path[0] === '0');
  const roots = rootsOf(object, project);
  return roots.length === 0 || !roots.every(isPlainData);
}

function passesThroughRef(wrapped: t.Node): boolean {
  const node = unwrap(wrapped);
  if (isCall(node)) return isMember(unwrap(node.callee)) && passesThroughRef(receiverOf(node));
  return isMember(node) && (keyOf(node) === 'current' || passesThroughRef(node.object));
}

/** Checks a name or member that is assigned to, counted or deleted. */
export function checkWrite(target: t.Node, frame: Frame | undefined, inspection: Inspection): void {
  const binding = bindingOf(target);
  const isHarmless = isMember(target)
    ? isFresh(valueOf(target.object, frame), inspection)
    : !!binding && !!siteUnder(inspection.root, valueOf(binding.id, frame));
  if (isHarmless) return;
  const at = valueOf(target, frame);
  if (passesThroughRef(target)) inspection.report('ref', at, target, { isWrite: true });
  else inspection.report('side-effect', at);
}
