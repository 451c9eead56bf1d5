/** Reads in render of what changes without React knowing, and so is up to date only a render later. */
import type * as t from '@babel/types';
import { phaseAt, unitAround } from '../../component/phases.js';
import { callSitesOf } from '../../project/call-sites.js';
import { isScriptPath } from '../../project/module-paths.js';
import { projectOf } from '../../project/project.js';
import { filesMatching } from '../../project/text-search.js';
import { calleeNameOf, isReactCall } from '../../react/api.js';
import { definitionOf, isComponentName } from '../../react/components.js';
import { isInDependencyList } from '../../react/dependencies.js';
import { ownerOfFunction } from '../../react/hooks.js';
import {
  bindingOf,
  constantValueOf,
  isGlobal,
  isModuleLevel,
  type Binding,
} from '../../syntax/bindings.js';
import { memberChainAt, rootOf } from '../../syntax/members.js';
import { isAssignedTo } from '../../syntax/name-roles.js';
import { isSameCode } from '../../syntax/sameness.js';
import { fileOf, textOf } from '../../syntax/source-file.js';
import {
  closest,
  findInside,
  isCall,
  isMember,
  isName,
  keyOf,
  parentOf,
  unwrap,
  type Call,
  type FunctionNode,
  type Member,
} from '../../syntax/tree.js';
import { constantOf, oracleFor } from '../../values/constants.js';
import { changesTo } from '../../values/flow/changes.js';
import { isBrowserCode } from '../browser-code.js';

export const isOwnRef = (binding: Binding): boolean => {
  const value = constantValueOf(binding);
  return (
    isReactCall(value, 'useRef') || (isCall(value) && /Ref$|Latest/.test(calleeNameOf(value) ?? ''))
  );
};

/** Directly, or in a function that an effect calls, in whichever file. */
function runsInEffect(node: t.Node): boolean {
  const unit = unitAround(node);
  const project = projectOf(fileOf(node));
  const isHelper = unit && !ownerOfFunction(unit);
  const callers =
    isHelper && project ? callSitesOf(unit, project, { isExhaustive: true }).sites : [];
  return [node, ...callers].some((it) => phaseAt(it) === 'effect');
}

/** An initial value is read once, so no later render brings it up to date. */
const isInitial = (node: t.Node): boolean =>
  !!closest(node, (it) => isReactCall(it, 'useState', 'useRef'));

/** An element that React renders may come with this very commit. One in `index.html` is always there. */
function looksForRenderedElement(call: Call): boolean {
  const name =
    isMember(call.callee) && isGlobal(call.callee.object, 'document') ? calleeNameOf(call) : '';
  if (!name || !/^(getElement|querySelector)/.test(name)) return false;
  const file = fileOf(call);
  const project = projectOf(file);
  const wanted = String(constantOf(call.arguments[0] ?? call)?.value ?? '');
  const id = name === 'getElementById' ? wanted : /^#([\w-]+)$/.exec(wanted)?.[1];
  const paths = project && filesMatching(/\bid=["'{]/, file.path, project)?.filter(isScriptPath);
  if (!id || !/^[\w-]+$/.test(id)) return true;
  const givesId = new RegExp(`\\bid=\\{?["'\`]${id}["'\`]`);
  return [file.text, ...(paths ?? []).map((path) => project?.text(path) ?? '')].some((text) =>
    givesId.test(text),
  );
}

/** `if (!ref.current) ref.current = …` fills a ref in render, so it is never late. */
function guardsOwnFilling(read: t.Node): boolean {
  const guard = closest(read, (it) => it.type.endsWith('Statement'));
  const fills = (it: t.Node): boolean =>
    it.type === 'AssignmentExpression' && isSameCode(it.left, read);
  const isLazyTest =
    guard?.type === 'IfStatement' &&
    [null, undefined].some((value) =>
      oracleFor((it) => (it === read ? { value } : undefined))(guard.test),
    );
  return isLazyTest && !!findInside(guard.consequent, fills);
}

export function isLateRead(node: t.Node): boolean {
  const isRef = isMember(node) && keyOf(node) === 'current';
  const binding = bindingOf(isRef ? node.object : node);
  if (isCall(node)) return looksForRenderedElement(node) && !isInitial(node);
  if (!binding || isAssignedTo(node) || isInDependencyList(memberChainAt(node))) return false;
  if (isInitial(node) || guardsOwnFilling(node)) return false;
  if (!isRef) {
    const changes = (): t.Node[] => [...binding.writes, ...changesTo(binding).map((it) => it.node)];
    return isName(node) && isModuleLevel(binding) && changes().some(runsInEffect);
  }
  if (!/ref$/i.test(binding.name) && !isOwnRef(binding) && binding.kind !== 'param') return false;
  const writes = binding.references.filter((it) => isAssignedTo(memberChainAt(it)));
  const isHandedOn = binding.references.some((it) => !isMember(parentOf(it)));
  if (binding.kind === 'param' || isHandedOn) return true;
  const counts = (write: t.Node | undefined): boolean =>
    write?.type === 'UpdateExpression' ||
    (write?.type === 'AssignmentExpression' && /^[+-]=$/.test(write.operator));
  return writes.some((it) => phaseAt(it) !== 'render' || counts(parentOf(memberChainAt(it))));
}

/** `events.reverse()` on a prop gives another result in each render. */
export function changesPropEachTime(call: Call): boolean {
  const binding = isMember(call.callee) ? bindingOf(rootOf(call.callee)) : undefined;
  const isProp =
    binding?.kind === 'param' &&
    isComponentName(definitionOf(binding.declaration as FunctionNode).name);
  return (
    isProp &&
    /^(reverse|pop|shift|splice)$/.test(calleeNameOf(call) ?? '') &&
    !isCall(unwrap((call.callee as Member).object))
  );
}

const PAGE =
  /^(window\.)?((local|session)Storage|location(?!\.(origin|host|protocol))|history|document)\b/;

export const isPageRead = (node: t.Node): boolean =>
  isName(node) && isBrowserCode(node) && PAGE.test(textOf(memberChainAt(node))) && !isInitial(node);
