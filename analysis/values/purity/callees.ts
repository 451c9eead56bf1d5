/** Judges a callee whose source we don't read: the language's, the browser's, or a package's. */
import { reactNameOf } from '../../react/api.js';
import { bindingOf } from '../../syntax/bindings.js';
import { isCall, isMember, unwrap } from '../../syntax/tree.js';
import {
  COLLECTION_WRITERS,
  MUTATING_GLOBALS,
  NONDETERMINISTIC_GLOBALS,
  PURE_GLOBALS,
  words,
} from '../builtins.js';
import { receiverOf } from '../flow/calls.js';
import { globalUseOf, type GlobalUse } from '../flow/globals.js';
import { valueOf, type Invocation, type Value } from '../flow/value.js';
import { isCollection } from '../kinds.js';
import { libraryUseOf } from '../libraries/facts.js';
import { spell } from '../spelling.js';
import type { CallVerdict, Inspection } from './inspection.js';
import { judgeLibraryCall } from './library-calls.js';
import { changes } from './mutation.js';

const ACTING_GLOBALS = words(`alert cancelAnimationFrame clearInterval clearTimeout confirm console
  fetch open postMessage prompt queueMicrotask requestAnimationFrame requestIdleCallback scrollTo
  setImmediate setInterval setTimeout Audio EventSource Promise WebSocket Worker XMLHttpRequest`);
const BROWSER_READERS =
  /^((local|session)Storage\.(getItem|key)|matchMedia|CSS\.(supports|escape)|(navigator|location|document\.cookie)\..*\.\w+)$/;
/** Methods of `Intl` formatters, collections and `URLSearchParams` that only read. */
const READERS = words(
  'compare decode encode format formatRange formatToParts get getAll of select difference intersection union',
);

function judgeGlobal(
  { name, rest }: GlobalUse,
  invocation: Invocation,
  inspection: Inspection,
): CallVerdict {
  const { args, isOpen, site } = invocation;
  if (rest.length > 0) {
    return name.startsWith('Intl.') && READERS.has(String(rest.at(-1))) ? 'pure' : undefined;
  }
  const isClock = name === 'Date' && ((args.length === 0 && !isOpen) || isCall(site.node));
  if (isClock || NONDETERMINISTIC_GLOBALS.has(name)) return 'nondeterministic';
  if (name.startsWith('Intl.') && !hasLocale(invocation)) return 'locale';
  if (PURE_GLOBALS.has(name) || /^Object\.prototype\.\w+\.call$/.test(name)) return 'pure';
  if (MUTATING_GLOBALS.has(name)) return changes(args[0], inspection);
  if (ACTING_GLOBALS.has(name.replace(/\..*/, ''))) return 'side-effect';
  if (name === 'getComputedStyle') return 'ref';
  return BROWSER_READERS.test(name) ? 'browser' : undefined;
}

export function hasLocale({ args }: Invocation): boolean {
  const locale = args[0]?.[0]?.node;
  // Luxon's `toLocaleString` takes a format first: an object, or one of `DateTime`'s presets.
  if (!locale || locale.type === 'ObjectExpression') return false;
  return !/^(undefined$|DateTime\.)/.test(spell(locale));
}

/** Judges a method of something built in: a `Map` that we saw made, or a value typed as one. */
function judgeCollectionMethod(
  root: Value,
  invocation: Invocation,
  inspection: Inspection,
): CallVerdict {
  const { node: call, frame } = invocation.site;
  const method = String(root.path.at(-1));
  if (!isCall(call) || !isMember(unwrap(call.callee))) return undefined;
  const receiver = valueOf(receiverOf(call), frame);
  if (method === 'next' && call.arguments.length === 0) return changes([receiver], inspection);
  if (!COLLECTION_WRITERS.has(method) && !READERS.has(method)) return undefined;
  const isBuiltin = isBuiltinInstance(root) || isCollection(receiver, inspection.project);
  if (!isBuiltin) return undefined;
  return READERS.has(method) ? 'pure' : changes([receiver], inspection);
}

function isBuiltinInstance({ node, path }: Value): boolean {
  if (node.type !== 'NewExpression') return false;
  const name = spell(node.callee);
  const isOwnMethod = path.length === 1 || (name === 'URL' && path[0] === 'searchParams');
  // An imported `TextDecoder` is a polyfill; an imported `Map` may be anything.
  return (
    isOwnMethod && PURE_GLOBALS.has(name) && (!bindingOf(node.callee) || name.startsWith('Text'))
  );
}

export function judgeCallee(
  root: Value,
  invocation: Invocation,
  inspection: Inspection,
): CallVerdict {
  const { node, path } = root;
  if (root.isLost) return undefined;
  const hook = isCall(node) ? reactNameOf(node.callee) : undefined;
  const isDispatcher =
    /^use(State|Reducer|Transition|Optimistic)$/.test(hook ?? '') && path[0] === '1';
  if (isDispatcher || hook === 'useEffectEvent') return 'side-effect';

  const global = globalUseOf(root);
  if (global) return judgeGlobal(global, invocation, inspection);
  const library = libraryUseOf(root, inspection.project);
  const called =
    library && libraryUseOf({ ...root, path: [...path, invocation] }, inspection.project);
  if (called?.hook === invocation) return 'side-effect';
  const verdict = library && judgeLibraryCall(library, invocation, inspection);
  return verdict ?? judgeCollectionMethod(root, invocation, inspection);
}
