/** Reads that are not safe during render: refs, the DOM, the browser, shared variables. */
import type * as t from '@babel/types';
import { parsedFile } from '../../project/exports.js';
import { originOf, type Origin } from '../../project/origins.js';
import type { Project } from '../../project/project.js';
import { rangeOf } from '../../project/versions.js';
import {
  bindingOf,
  constantValueOf,
  importOf,
  isModuleLevel,
  type Binding,
} from '../../syntax/bindings.js';
import { memberChainAt } from '../../syntax/members.js';
import { fileOf, type SourceFile } from '../../syntax/source-file.js';
import {
  isInside,
  callOfCallee,
  enclosingFunction,
  isCall,
  isMember,
  keyOf,
  parentOf,
  withWrappers,
} from '../../syntax/tree.js';
import { PURE_GLOBALS, UNIVERSAL_GLOBALS, words } from '../builtins.js';
import { builtinMethodOf, receiverOf } from '../flow/calls.js';
import { changesTo, isContainer } from '../flow/changes.js';
import { classOfInstance, isGetter } from '../flow/classes.js';
import { mayBeMadeBy } from '../flow/makers.js';
import { filesWith } from '../flow/text-index.js';
import { valueOf, type Frame, type Value } from '../flow/value.js';
import { libraryUseOf } from '../libraries/facts.js';
import { membersOf, someGetter, usesMobx } from '../members.js';
import { impuritiesOf } from '../purity.js';
import { siteUnder, type Inspection } from './inspection.js';
import { callsOwnMethod } from './instances.js';
import { isFresh, isRef } from './mutation.js';

/** Members that tell what is on the screen, which during render is still the previous commit. */
const DOM_MEMBERS = words(`activeElement childElementCount childNodes classList clientHeight
  clientWidth closest elementFromPoint firstElementChild getAttribute getBBox getBoundingClientRect
  getClientRects getComputedStyle getElementById getElementsByClassName getElementsByName
  getElementsByTagName innerHTML innerText isConnected offsetHeight offsetLeft offsetParent offsetTop
  offsetWidth ownerDocument parentElement querySelector querySelectorAll scrollHeight scrollLeft
  scrollTop scrollWidth textContent checkValidity reportValidity validationMessage nextElementSibling
  previousElementSibling`);

/** Can it be different later with no render in between? Set-up at load time doesn't count. */
function changesUnseen(binding: Binding): boolean {
  // On an import, `_.set(…)` and `api.delete(…)` are the module's own functions.
  const changes = changesTo(binding)
    .map(({ node }) => node)
    .filter((node) => !importOf(binding) || !isCall(node));
  return [...binding.writes, ...changes].some(isInAnotherFunction(binding));
}

const isInAnotherFunction =
  ({ id }: Binding) =>
  (node: t.Node): boolean =>
    !!enclosingFunction(node) && enclosingFunction(node) !== enclosingFunction(id);

/** The names under which other modules change an exported object or array. */
export function changingImportsOf(binding: Binding, project: Project): Binding[] {
  if (!isContainer(binding) || !isModuleLevel(binding)) return [];
  const file = fileOf(binding.id);
  const localIn = (path: string): Binding | undefined =>
    parsedFile(path, project)?.scope.bindings.get(binding.name);
  const changesIt = (path: string): boolean => {
    const local = path === file.path ? undefined : localIn(path);
    if (!local || !changesTo(local).some(({ node }) => enclosingFunction(node))) return false;
    const origin = originOf(local.id, project);
    return origin.kind === 'binding' && fileOf(origin.binding.id).path === file.path;
  };
  return project
    .rememberFor('changed', binding.id, () =>
      (filesWith('change', binding.name, file, project) ?? []).filter(changesIt),
    )
    .flatMap((path) => localIn(path) ?? []);
}

/** Is it a variable that outlives a render, and that something changes? */
export const isSharedAndChanged = (binding: Binding, project: Project): boolean =>
  changesUnseen(binding) || changingImportsOf(binding, project).length > 0;

/** Is this a read of a field on an instance that a whole module shares, such as `session.user`? */
function readsSingleton(node: t.Node, origin: Origin): boolean {
  const isShared = origin.kind === 'binding' && isModuleLevel(origin.binding);
  const made =
    origin.kind === 'expression' ? origin.node : isShared && constantValueOf(origin.binding);
  if (!made || made.type !== 'NewExpression' || !bindingOf(made.callee)) return false;
  const member = parentOf(withWrappers(node));
  return isMember(member) && !callOfCallee(member);
}

function checkBinding(at: Value, binding: Binding, inspection: Inspection): void {
  const { project, root } = inspection;
  const origin = originOf(at.node, project);
  const isChanged = (it: Binding): boolean => {
    if (siteUnder(root, valueOf(it.id, at.frame))) return false;
    // A change inside the props or state of the code in question is left to `changeInPlaceOf`.
    const owner = enclosingFunction(it.id);
    const isOwn = owner && isInside(owner, root);
    return isOwn ? it.writes.some(isInAnotherFunction(it)) : isSharedAndChanged(it, project);
  };
  const changed = [binding, ...(origin.kind === 'binding' ? [origin.binding] : [])].find(isChanged);
  if (changed && (changed.writes.length > 0 || !callsOwnMethod(at, project))) {
    inspection.report('mutable-read', at, at.node, { isVariable: true });
  } else if (readsSingleton(at.node, origin)) inspection.report('mutable-read', at);
}

export function checkName(
  node: t.Identifier,
  frame: Frame | undefined,
  inspection: Inspection,
): void {
  const at = valueOf(node, frame);
  const binding = bindingOf(node);
  if (binding) return checkBinding(at, binding, inspection);
  if (UNIVERSAL_GLOBALS.has(node.name) || PURE_GLOBALS.has(node.name)) return;
  const chain = memberChainAt(node);
  const call = callOfCallee(chain);
  // Any other call is judged whole, by what it does.
  if (!call) inspection.report('browser', at, chain);
  else if (builtinMethodOf(call, inspection.project)) {
    inspection.report('browser', at, receiverOf(call));
  }
}

/** Checks the read of one key, by a member expression or by destructuring. */
export function checkKey(
  key: string | undefined,
  object: Value,
  at: Value,
  inspection: Inspection,
): void {
  const isLive = key === 'current' ? isRef(object, inspection) : DOM_MEMBERS.has(key ?? '');
  if (isLive && !isFresh(object, inspection)) inspection.report('ref', at);

  const { project } = inspection;
  const file = fileOf(at.node);
  if (isObserved(object, key, file, project)) return inspection.report('mutable-read', at);
  const paths = key === undefined ? [] : filesWith('getter', key, file, project);
  if (key === undefined || paths?.length === 0) return;
  // A getter that only reads its fields is not worth a search for callers.
  const acts = (getter: t.Node): boolean =>
    impuritiesOf(getter, project).some(
      ({ kind, name }) => kind !== 'mutable-read' || !/^this\b/.test(name),
    );
  const searches = !paths || someGetter('getter acts', acts, key, paths, project);
  const { found, isLost } = membersOf(object, key, project, searches);
  if (isLost && searches) inspection.report('unresolved', at);
  for (const getter of found.filter(isGetter)) {
    inspection.enter(valueOf(getter), { site: at, args: [], isOpen: false, self: object });
  }
}

/** Is it a member of MobX's or Reanimated's, which changes without a render? */
function isObserved(
  object: Value,
  key: string | undefined,
  file: SourceFile,
  project: Project,
): boolean {
  const hasMobx = !!rangeOf('mobx', file.path, project) || /['"]mobx/.test(file.text);
  if (!hasMobx && key !== 'value') return false;
  const isObservable = (maker: Value): boolean => {
    const own = hasMobx ? classOfInstance(maker.node, project) : undefined;
    return own ? usesMobx(fileOf(own)) : !!libraryUseOf(maker, project)?.find('observable');
  };
  return mayBeMadeBy(isObservable, object, project, hasMobx);
}

export function checkPattern(
  pattern: t.ObjectPattern,
  frame: Frame | undefined,
  inspection: Inspection,
): void {
  const object = { ...valueOf(pattern, frame), isTarget: true };
  for (const property of pattern.properties) {
    if (property.type === 'RestElement') continue;
    checkKey(keyOf(property), object, valueOf(property.key, frame), inspection);
  }
}
