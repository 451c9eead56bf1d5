/** Judges a call into a package, by the table of libraries. */
import type * as t from '@babel/types';
import { isFunction, isMember, keyOf, unwrap, type Call } from '../../syntax/tree.js';
import { receiverOf } from '../flow/calls.js';
import { rootsOf } from '../flow/trace.js';
import {
  DRAFT,
  ELEMENT,
  isInvocation,
  valueOf,
  type Invocation,
  type Value,
} from '../flow/value.js';
import { kindsOfValue } from '../kinds.js';
import { isPrimitive } from '../kinds/kind-sets.js';
import { libraryUseOf, type LibraryUse } from '../libraries/facts.js';
import type { Fact } from '../libraries/library.js';
import type { CallVerdict, Inspection } from './inspection.js';
import { changes } from './mutation.js';

const FACTS_OF_CALLS = [
  'doubtful',
  'deferring',
  'impure',
  'mutating',
  'merging',
  'accessor',
  'nondeterministic',
  'clock',
  'localized',
  'live',
  'iterating',
  'drafting',
  'validating',
  'sharing',
  'pure',
] as const satisfies Fact[];

/** `{ hour: 9 }` takes its day from the clock, and `{ zone }` everything. */
const lacksYear = ({ node, path }: Value): boolean =>
  node.type === 'ObjectExpression' &&
  path.length === 0 &&
  node.properties.every((it) => it.type !== 'SpreadElement' && !/year|^y$/i.test(keyOf(it) ?? ''));

function lacksDate({ args: [date], isOpen }: Invocation, { project }: Inspection): boolean {
  return date ? date.flatMap((it) => rootsOf(it, project)).every(lacksYear) : !isOpen;
}

/** The functions that the second argument may be, if all are in sight. */
function callbacksOf({ args }: Invocation, { project }: Inspection): Value[] | undefined {
  const roots = args[1]?.flatMap((it) => rootsOf(it, project));
  return roots?.every(({ node, path }) => isFunction(node) && path.length === 0)
    ? roots
    : undefined;
}

/** The receiver of a method, or else the first argument. */
function targetsOf(use: LibraryUse, { site, args }: Invocation): Value[] | undefined {
  const call = site.node as Call;
  const isMethod = use.path.some(isInvocation) && isMember(unwrap(call.callee));
  return isMethod ? [valueOf(receiverOf(call), site.frame)] : args[0];
}

/** `set({ ...user }, 'address.city', city)` changes `user.address`, which was not copied. */
function withContents(target: Value, { args }: Invocation): Value[] {
  const key = args[1]?.[0]?.node;
  if (key?.type === 'StringLiteral' && /^\w+$/.test(key.value)) return [target];
  const inside = (it: Value): Value => ({ ...it, path: [...it.path, ELEMENT] });
  return [target, inside(target), inside(inside(target))];
}

/** Checks the functions in a schema, such as those given to `refine`. Returns whether all are in sight. */
function checkSchema(schema: LibraryUse, { site }: Invocation, inspection: Inspection): boolean {
  const { project } = inspection;
  const partsOf = (use: LibraryUse): Value[] =>
    use.path.filter(isInvocation).flatMap((call) => {
      const { node, frame } = call.site;
      return (node as Call).arguments.map((it) => valueOf(it, frame));
    });
  const seen = new Set<t.Node>();
  const parts = partsOf(schema);
  for (const part of parts) {
    if (seen.has(part.node)) continue;
    seen.add(part.node);
    for (const root of rootsOf(part, project)) {
      const { node, path, frame } = root;
      const use = libraryUseOf(root, project);
      if (use?.source === schema.source) parts.push(...partsOf(use));
      else if (path.length > 0 && !isPrimitive(kindsOfValue(root, project))) return false;
      else if (isFunction(node)) inspection.enter(root, { site, args: [], isOpen: true });
      else if (node.type === 'ObjectProperty') parts.push(valueOf(node.value, frame));
      else if (node.type === 'SpreadElement') parts.push(valueOf(node.argument, frame));
      else if (node.type === 'ObjectExpression') {
        parts.push(...node.properties.map((it) => valueOf(it, frame)));
      } else if (node.type === 'ArrayExpression') {
        parts.push(...node.elements.flatMap((it) => (it ? valueOf(it, frame) : [])));
      } else if (!/Literal$/.test(node.type) && !isPrimitive(kindsOfValue(root, project))) {
        return false;
      }
    }
  }
  return true;
}

export function judgeLibraryCall(
  use: LibraryUse,
  invocation: Invocation,
  inspection: Inspection,
): CallVerdict {
  const found = use.find(...FACTS_OF_CALLS);
  const isOnResult = use.path.some(isInvocation);
  // `*` speaks of a package's functions, not of whatever its hooks hand out.
  if (use.hook && !found?.isExact) return undefined;
  switch (found?.fact) {
    case 'doubtful':
      return undefined;
    case 'sharing':
      return isOnResult ? undefined : 'pure';
    case 'iterating':
      return !isOnResult && callbacksOf(invocation, inspection) ? 'pure' : undefined;
    case 'drafting': {
      const recipes = isOnResult ? undefined : callbacksOf(invocation, inspection);
      const run = { site: invocation.site, args: [[valueOf(DRAFT)]], isOpen: false };
      for (const recipe of recipes ?? []) inspection.enter(recipe, run);
      return recipes && 'pure';
    }
    case 'validating':
      return checkSchema(use, invocation, inspection) ? 'pure' : undefined;
    case 'deferring':
      return isOnResult ? 'side-effect' : 'pure';
    case 'impure':
      return 'side-effect';
    case 'live':
      return 'mutable-read';
    case 'localized':
      return 'locale';
    case 'accessor':
      return invocation.args.length === 0 && !invocation.isOpen
        ? 'pure'
        : changes(targetsOf(use, invocation), inspection);
    case 'mutating':
      return changes(targetsOf(use, invocation), inspection);
    case 'merging':
      return changes(
        targetsOf(use, invocation)?.flatMap((it) => withContents(it, invocation)),
        inspection,
      );
    case 'clock':
      return found.isExact && lacksDate(invocation, inspection) ? 'nondeterministic' : 'pure';
    case 'nondeterministic':
      return found.isExact || !isOnResult ? found.fact : 'pure';
    default:
      return found?.fact;
  }
}
