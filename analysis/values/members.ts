/** Getters look like plain properties, and the project's own methods may look like built-in ones. */
import type * as t from '@babel/types';
import { parsedFile } from '../project/exports.js';
import type { Project } from '../project/project.js';
import { importOf } from '../syntax/bindings.js';
import { fileOf, type SourceFile } from '../syntax/source-file.js';
import type { Call, FunctionNode } from '../syntax/tree.js';
import { keyOf, walk } from '../syntax/tree.js';
import { receiverOf } from './flow/calls.js';
import {
  classOf,
  classOfInstance,
  functionOfMember,
  isGetter,
  membersNamed,
} from './flow/classes.js';
import { makersOf } from './flow/makers.js';
import { filesWith } from './flow/text-index.js';
import { valueOf, type Frame, type Value } from './flow/value.js';
import { kindsOfValue } from './kinds.js';
import { isOnly } from './kinds/kind-sets.js';
import { libraryUseOf } from './libraries/facts.js';

interface Members {
  found: t.Node[];
  /** The object may also be one that is out of sight. */
  isOpen: boolean;
  /** The search for it reached a limit. */
  isLost?: boolean;
}

/**
 * The declarations of a member, in the classes and literals that an object's type or source leads
 * to. Without `searches`, callers are not looked for.
 */
export function membersOf(object: Value, key: string, project: Project, searches = true): Members {
  const { classes = [] } = kindsOfValue(object, project);
  const found = classes.flatMap((it) => membersNamed(key, it, project));
  if (found.length > 0) return { found, isOpen: false };

  let isOpen = false;
  const makers = makersOf(object, project, searches);
  for (const maker of makers) {
    const { node, path } = maker;
    const named = classOf(maker);
    const own = path.length === 0 ? (named ?? classOfInstance(node, project)) : undefined;
    if (own) found.push(...membersNamed(key, own, project, !!named));
    else if (node.type === 'ObjectExpression' && path.length === 0) {
      found.push(
        ...node.properties.filter((it) => it.type !== 'SpreadElement' && keyOf(it) === key),
      );
    } else isOpen ||= !!maker.isLost || !isPlainData(maker, project);
  }
  return { found, isOpen, isLost: makers.some((it) => it.isLost) };
}

/** A literal, or what a query has fetched. */
const isPlainData = (maker: Value, project: Project): boolean =>
  /Literal$|^ArrayExpression$/.test(maker.node.type) ||
  !!libraryUseOf(maker, project)?.find('query');

/** The functions that calling `object[key]` may run. */
export const methodsOf = (object: Value, key: string, project: Project): t.Node[] =>
  membersOf(object, key, project, false).found.flatMap((it) => functionOfMember(it) ?? []);

/** Does some getter of that name in these files pass a test? `question` names the test. */
export const someGetter = (
  question: string,
  test: (getter: FunctionNode) => boolean,
  key: string,
  paths: readonly string[],
  project: Project,
): boolean =>
  paths.some((path) =>
    project.remember(
      question,
      `${key} ${path}`,
      () => gettersIn(path, key, project).some(test),
      true,
    ),
  );

/** Every getter of that name in a file. */
function gettersIn(path: string, key: string, project: Project): FunctionNode[] {
  const found: FunctionNode[] = [];
  const program = parsedFile(path, project)?.program;
  if (!program) return found;
  walk(program, (it) => {
    if (isGetter(it) && keyOf(it as t.ObjectMethod) === key) found.push(it);
  });
  return found;
}

/**
 * The project's own functions that a call such as `shelf.find(…)` may run, in place of the built-in.
 * `undefined` if the search for them reaches a limit.
 */
export function ownMethodsOf(
  call: Call,
  method: string,
  frame: Frame | undefined,
  project: Project,
): t.Node[] | undefined {
  if (filesWith('method', method, fileOf(call), project)?.length === 0) return [];
  const receiver = valueOf(receiverOf(call), frame);
  const kinds = kindsOfValue(receiver, project);
  if (isOnly(kinds, 'array', 'string', 'number', 'null', 'undefined')) return [];
  const { found, isLost } = membersOf(receiver, method, project);
  return isLost ? undefined : found.flatMap((it) => functionOfMember(it) ?? []);
}

/** Does its type declare this method itself, as `interface Shelf { find(…): Book }` does? */
export const declaresMethod = (call: Call, frame: Frame | undefined, project: Project): boolean =>
  kindsOfValue(valueOf(call.callee, frame), project).possible.has('function');

/** MobX turns the fields and getters of a file's classes into something else. */
export const usesMobx = (file: SourceFile): boolean =>
  [...file.scope.bindings.values()].some((it) => importOf(it)?.source === 'mobx');
