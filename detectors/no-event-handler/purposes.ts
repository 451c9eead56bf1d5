/** Guesses from its name what a call to code out of sight is for. */
import type * as t from '@babel/types';
import { looksLikeSubscription } from '../../analysis/component/callbacks.js';
import type { Action } from '../../analysis/component/operations.js';
import { calleeNameOf } from '../../analysis/react/api.js';
import { functionOf } from '../../analysis/react/hooks.js';
import { bindingOf } from '../../analysis/syntax/bindings.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import { isCall, isMember, keyOf, unwrap, type Call } from '../../analysis/syntax/tree.js';

type Purpose =
  /** Happens once, because something happened: a submission, a toast, a navigation. */
  | 'event'
  /** Reads data, which is right whatever changed the state. */
  | 'load'
  /** Copies a value to another system, so that twice is the same as once. */
  | 'mirror'
  /** Works on what has been rendered. */
  | 'view';

const VERBS: readonly [Purpose, RegExp][] = [
  ['view', /^(focus|blur|scroll|measure|draw|paint|resize|animate|speak|announce)$/],
  ['view', /^(set focus|clear (timeout|interval)|cancel (animation|idle))$/],
  ['event', /^(on|post|submit|send|track|report|notify|alert|toast|emit|navigate|redirect)$/],
  ['event', /^((show|enqueue|add) (toast|notification|snackbar|alert|error)|log event)$/],
  ['load', /^((re|pre)?(fetch|load)|get|list|read|query|search|refresh|invalidate)$/],
  ['mirror', /^(sync|set|update|init|initialize|register|subscribe|connect|observe|join)$/],
  ['mirror', /^(select|render|apply|persist|configure|remove item|replace state)$/],
  ['mirror', /^change (language|locale|theme)$/],
];

/** Methods that say less than their object does: `getUserApi.request()`, `toast.success()`. */
const GENERIC_METHOD = /^(request|execute|run|trigger|mutate(Async)?|success|error|info|warning)$/;

function telltaleNameOf(call: Call): string {
  const name = calleeNameOf(call) ?? '';
  const [first] = call.arguments;
  if (/dispatch$/i.test(name) && isCall(first)) return telltaleNameOf(first);
  const callee = unwrap(call.callee);
  if (!isMember(callee) || !GENERIC_METHOD.test(name)) return name;
  return calleeNameOf({ callee: callee.object }) ?? name;
}

/** `fetch(url, { method: 'POST' })` */
function hasWritingMethod(options: t.Node): boolean {
  return (options.type === 'ObjectExpression' ? options.properties : []).some(
    (it) => it.type === 'ObjectProperty' && keyOf(it) === 'method' && !/get/i.test(textOf(it)),
  );
}

export function purposeOf({ node, inputs }: Action): Purpose | undefined {
  if (!isCall(node)) return 'mirror';
  if (looksLikeSubscription(node) && inputs.some((input) => functionOf(input))) return 'mirror';
  if (inputs.some(hasWritingMethod)) return 'event';
  const words = telltaleNameOf(node)
    .replace(/^(debounced|throttled)(?=[A-Z])/, '')
    .split(/(?=[A-Z])|_/)
    .map((word) => word.toLowerCase());
  const openings = [words[0] ?? '', words.slice(0, 2).join(' ')];
  return VERBS.find(([, verbs]) => openings.some((opening) => verbs.test(opening)))?.[0];
}

/** `location.href = url` is a navigation, where most assignments mirror a value. */
export function leavesPage({ node, target }: Action): boolean {
  const place = isMember(target) && keyOf(target) === 'href' ? unwrap(target.object) : target;
  const name = calleeNameOf({ callee: place as t.Expression });
  return node.type === 'AssignmentExpression' && name === 'location' && !bindingOf(place);
}

/** State that is named for something the user did: `submitted`, `wasClicked`, `shouldSave`. */
export const namesEvent = ({ name }: { name: string }): boolean =>
  /submit|clicked|pressed|confirmed|triggered|^(is|was|just)?(saved|deleted)$|^should(Save|Send|Post|Delete)/i.test(
    name,
  );
