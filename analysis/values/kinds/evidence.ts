/**
 * Rules out `NaN` for a value that has no type: by what its callers pass, and by what its author
 * wrote down as one of its values, such as a default or an initial state.
 */
import type * as t from '@babel/types';
import { parsedFile } from '../../project/exports.js';
import { isTestPath } from '../../project/module-paths.js';
import type { Project } from '../../project/project.js';
import { filesMatching } from '../../project/text-search.js';
import { calleeNameOf, isReactCall } from '../../react/api.js';
import { fileOf } from '../../syntax/source-file.js';
import { isCall, isFunction, parentOf } from '../../syntax/tree.js';
import { searchFor } from '../flow/makers.js';
import { rootsOf } from '../flow/trace.js';
import { isInvocation, moveTo, STORED, valueOf } from '../flow/value.js';
import type { Invocation, Key, Value } from '../flow/value.js';
import { libraryUseOf } from '../libraries/facts.js';
import { spell } from '../spelling.js';
import { documentedKindsOf } from './jsdoc.js';
import { union, type Inference, type Kind, type Kinds } from './kind-sets.js';
import { REDUX } from './library-results.js';
import { isTestedForType } from './usage.js';

export type Refine = (value: Value, kinds: Kinds, inference: Inference) => Kinds;

/** A search for callers reads other files, so only the nearest few are made. */
const MOST_SEARCHES = 4;

/** Under such a name, `''` or `false` may stand for a number that is missing. */
const NUMERIC_NAME =
  /(value|amount|count|num(ber)?|price|total|size|width|height|index|min|max|limit)$/i;

const STORE_MAKER = /\b(configureStore|(legacy_)?createStore)\b/;

const runOf = (fn: Value): Invocation => ({ site: fn, args: [], isOpen: false });
const within = (value: Value, ...keys: Key[]): Value => ({
  ...value,
  path: [...value.path, ...keys],
});

/** What a reducer, or an object of reducers, starts with at `path`. */
function initialStatesOf(reducer: Value, path: readonly Key[], project: Project): Value[] {
  const [key, ...rest] = path;
  return rootsOf(reducer, project).flatMap((root) => {
    const [name, call] = libraryUseOf(root, project)?.path ?? [];
    const [first, second] = isInvocation(call) ? call.args.flat() : [];
    if (first && name === 'createSlice') return within(first, 'initialState', ...path);
    if (first && name === 'createReducer') return within(first, ...path);
    if (second && name === 'persistReducer') return initialStatesOf(second, path, project);
    if (isFunction(root.node)) return within(root, runOf(root), ...path);
    const parts = name === 'combineReducers' ? first : !name && root;
    return parts && key ? initialStatesOf(within(parts, key), rest, project) : [];
  });
}

/** The root reducers of the Redux stores around a file. */
function reducersAround(path: string, project: Project): Value[] {
  return (filesMatching(STORE_MAKER, path, project) ?? [])
    .filter((it) => !isTestPath(it))
    .flatMap((it) => parsedFile(it, project)?.all('CallExpression') ?? [])
    .flatMap((call) => {
      const [name] = STORE_MAKER.exec(calleeNameOf(call) ?? '') ?? [];
      const [first] = name ? call.arguments : [];
      return first ? valueOf(first, undefined, name === 'configureStore' ? ['reducer'] : []) : [];
    });
}

/** The values that a value is written to start with, or to fall back on. */
function examplesOf(value: Value, around: string, project: Project): Value[] {
  const { node, path, isTarget } = value;
  const parent = parentOf(node);
  if (isTarget) return parent?.type === 'AssignmentPattern' ? [moveTo(value, parent.right)] : [];
  const [head, ...rest] = path;
  if (isCall(node) && isReactCall(node, 'useState') && head === '0' && node.arguments[0]) {
    const initial = valueOf(node.arguments[0], value.frame);
    return [within(initial, ...(isFunction(initial.node) ? [runOf(initial)] : []), ...rest)];
  }
  if (node !== STORED) return [];
  if (head === REDUX) {
    return reducersAround(around, project).flatMap((it) => initialStatesOf(it, rest, project));
  }
  const at = path.findIndex((key) => isInvocation(key) && key.args.length > 0);
  const [create] = (path[at] as Invocation | undefined)?.args[0] ?? [];
  return create ? [within(create, runOf(create), ...path.slice(at + 1))] : [];
}

/** The refinement for a question about `node`, of which `known` is known already. */
export function evidenceAbout(node: t.Node, known: Kinds): Refine {
  const isMixed = known.possible.has('number') || isTestedForType(node);
  const telling: Kind[] = isMixed ? [] : ['array', 'object', 'function'];
  if (!isMixed && !NUMERIC_NAME.test(spell(node))) telling.push('string', 'boolean');
  const tells = ({ possible }: Kinds): boolean => telling.some((kind) => possible.has(kind));

  const search = searchFor(MOST_SEARCHES, { isExact: true });

  return (value, kinds, { project, kindsOf }) => {
    const sources = search(value, project);
    const isSeen = (it: Value): boolean => !it.isLost && it !== value;
    const given = union((sources ?? []).filter(isSeen).map(kindsOf));
    const examples = union([
      ...examplesOf(value, fileOf(node).path, project).map(kindsOf),
      documentedKindsOf(value),
    ]);
    const possible = union([kinds, given, examples]).possible;
    // Not every provider of a context need be in sight.
    const isProved = !!sources && !!value.isTarget && !given.mayBeNaN && sources.every(isSeen);
    const isShown =
      !possible.has('number') && (tells(examples) || (tells(given) && !given.mayBeNaN));
    return { ...kinds, possible, mayBeNaN: !isProved && !isShown };
  };
}
