/** Follows a component, or a function that handles its props: its definition, and its uses. */
import type * as t from '@babel/types';
import { memoize } from '../memoize.js';
import { quote } from '../phrases.js';
import { namesExporting } from '../project/exports.js';
import { originOf, originOfImport, type Origin } from '../project/origins.js';
import { lazyImportOf } from '../project/wrappers.js';
import { calleeNameOf, isReactCall, reactNameOf } from '../react/api.js';
import { dependencyListOf } from '../react/dependencies.js';
import { isSpread } from '../react/passed-props.js';
import { bindingOf, constantValueOf, type Binding } from '../syntax/bindings.js';
import { accessOf } from '../syntax/members.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import {
  contains,
  isCall,
  isFunction,
  isMember,
  isTypeWrapper,
  parentOf,
  returnedValuesOf,
  unwrap,
  walk,
  withoutDefault,
  withWrappers,
  type Call,
  type FunctionNode,
} from '../syntax/tree.js';
import { annotationOf, typeArgumentsOf } from '../syntax/types.js';
import type { Search, Slot } from './group.js';
import { alternativesOf, isNothing, keysOfList } from './keys.js';
import { followElement, isThisProps, readUses } from './objects.js';
import { followStories, isStoryKey } from './tests.js';
import { followTypeOfComponent, followTypeQuery } from './types.js';
import { passesPropsOn, wrapsComponent } from './wrappers.js';

/** Members through which a component can be run under another name. */
const RUNS_IT = /^(call|apply|bind|type|render|WrappedComponent|mock.*)$/;
/** Methods of a class whose first parameter is the props. */
const TAKES_PROPS =
  /^(constructor|(UNSAFE_)?component(DidUpdate|WillUpdate|WillReceiveProps)|shouldComponentUpdate|getDerivedStateFromProps|getSnapshotBeforeUpdate)$/;

function readFunction(fn: FunctionNode, slot: Slot, search: Search): void {
  if (slot === 'result') {
    const type = fn.returnType?.type === 'TSTypeAnnotation' && fn.returnType.typeAnnotation;
    if (type) search.type(type);
    return returnedValuesOf(fn).forEach(search.object);
  }
  search.group.receivers.add(fn);
  const parameter = withoutDefault(fn.params[slot]);
  const hidden =
    fn.params.slice(0, slot + 1).find((it) => it.type === 'RestElement') ??
    fileOf(fn)
      .globals.get('arguments')
      ?.find((name) => contains(fn, name));
  if (hidden) search.doubt('reader', hidden, `the props are taken as ${quote(hidden)}`);
  else if (parameter) search.object(parameter);
}

const thisUsesIn = memoize((body: t.Node) => {
  const uses = { props: [] as t.Node[], whole: [] as t.Node[] };
  walk(body, (node) => {
    if (isThisProps(node)) uses.props.push(node);
    if (node.type !== 'ThisExpression') return;
    const parent = parentOf(node);
    const isBound = isCall(parent) && calleeNameOf(parent) === 'bind';
    if (!isMember(parent) && !isBound) uses.whole.push(node);
  });
  return uses;
});

function readStatic(
  key: string,
  value: t.Node | null | undefined,
  at: t.Node,
  search: Search,
): void {
  if (key !== 'defaultProps' && key !== 'propTypes') return;
  if (value && key === 'defaultProps') return search.object(value);
  const named = bindingOf(value);
  const object = named?.references.length === 1 ? constantValueOf(named) : value;
  const keyed = object?.type === 'ObjectExpression' ? keysOfList(object.properties) : undefined;
  const own = keyed?.byKey.get(search.group.prop) ?? [];
  if (!keyed || (own.length === 0 && keyed.others.length > 0)) {
    return search.doubt('obstacle', at, `its ${quote(key)} are shared with other code`);
  }
  search.group.neighbours.add(keyed.byKey);
  for (const entry of own) search.group.descriptions.add(entry as t.ObjectMember);
}

function readClass(node: t.Class, search: Search): void {
  const base = node.superClass && reactNameOf(node.superClass);
  const { props, whole } = thisUsesIn(node.body);
  const hidden = /^(Pure)?Component$/.test(base ?? '') ? whole[0] : (node.superClass ?? node);
  const stranger = node.decorators?.[0] ?? hidden;
  if (stranger) {
    search.doubt('reader', stranger, `the props are reachable through ${quote(stranger)}`);
  }
  search.group.receivers.add(node);
  search.group.isMemoized ||= base === 'PureComponent';
  const [type] =
    node.superTypeParameters?.type === 'TSTypeParameterInstantiation'
      ? node.superTypeParameters.params
      : [];
  if (type) search.type(type);
  readUses(props, search);
  for (const member of node.body.body) {
    const key = 'key' in member ? textOf(member.key) : '';
    if (member.type === 'ClassProperty' && member.static) {
      readStatic(key, member.value, member, search);
    }
    const method = member.type === 'ClassProperty' ? member.value : member;
    if (!TAKES_PROPS.test(key) || !isFunction(method)) continue;
    // React calls it, so it has no callers to look for.
    search.once('slot 0', method, () => undefined);
    if (method.params[0]) search.object(method.params[0]);
  }
}

function followUse(node: t.Node, slot: Slot, search: Search): void {
  for (let cast = parentOf(node); isTypeWrapper(cast); cast = parentOf(cast)) {
    if ('typeAnnotation' in cast) followTypeOfComponent(cast.typeAnnotation, search);
  }
  const value = withWrappers(node);
  const parent = parentOf(value) as t.Node;
  const { object, key } = accessOf(parent) ?? {};
  if (object === value && key !== undefined && !RUNS_IT.test(key)) {
    const assignment = parentOf(parent);
    const isSet = assignment?.type === 'AssignmentExpression' && assignment.left === parent;
    return readStatic(key, isSet ? unwrap(assignment.right) : undefined, parent, search);
  }
  if (isCall(parent)) return followCall(parent, value, slot, search);
  if (dependencyListOf(value) || ('test' in parent && parent.test === value)) return;
  switch (parent.type) {
    case 'JSXOpeningElement':
      return slot === 0 ? followElement(parent, search) : undefined;
    case 'VariableDeclarator':
      if (parent.id.type !== 'Identifier') break;
      return search.component(parent.id, slot);
    case 'ConditionalExpression':
    case 'LogicalExpression':
      return search.component(parent, slot);
    case 'TSTypeQuery':
      return followTypeQuery(parent, search);
    case 'JSXClosingElement':
    case 'ExpressionStatement':
    case 'UnaryExpression':
    case 'TSTypeReference':
      return;
  }
  if (isStoryKey(parent, 'component', 'render')) followStories(fileOf(parent), search);
  search.doubt('supplier', parent, `${quote(value)} is used as a value`);
}

function followCall(call: Call, value: t.Node, slot: Slot, search: Search): void {
  if (call.callee === value) {
    const spread = call.arguments.find(isSpread);
    const given = slot === 'result' ? call : (spread ?? call.arguments[slot]);
    return given && search.object(given);
  }
  if (call.arguments[0] === value) {
    if (isReactCall(call, 'createElement')) return followElement(call, search);
    if (isReactCall(call, 'useMemo') && slot === 'result') return search.object(call);
    if (wrapsComponent(call)) return search.component(call, slot);
  }
  search.doubt('supplier', call, `${quote(value)} is passed to ${quote(call.callee)}`);
}

function followName(
  { id, declaration, kind, redeclarations, writes }: Binding,
  slot: Slot,
  search: Search,
): void {
  const type = annotationOf(id);
  if (type) followTypeOfComponent(type, search);
  const value =
    kind === 'function' || kind === 'class' ? declaration : constantValueOf(bindingOf(id));
  if (redeclarations[0] && kind === 'function') {
    search.doubt('obstacle', id, `${quote(id.name)} has overloads`);
  } else if (value && !writes[0]) search.component(value, slot);
  else search.doubt('reader', id, `${quote(id.name)} may be any component`);
  for (const use of search.usesOf(id)) followUse(use, slot, search);
}

function followOrigin(origin: Origin, node: t.Node, slot: Slot, search: Search): void {
  if (origin.kind === 'binding') {
    const { binding } = origin;
    search.once(`name ${slot}`, binding.id, () => followName(binding, slot, search));
  } else if (origin.kind === 'expression') search.component(origin.node, slot);
  else search.doubt('reader', node, `the props go to ${quote(node)}`);
}

export function followComponent(node: t.Node, slot: Slot, search: Search): void {
  const { project } = search;
  const lazy = lazyImportOf(node);
  const alternatives = alternativesOf(node);
  if (isFunction(node)) readFunction(node, slot, search);
  else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
    readClass(node, search);
  } else if (node.type === 'StringLiteral') {
    return search.doubt('obstacle', node, `it is spread onto ${quote(`<${node.value}>`)}`);
  } else if (lazy) {
    followOrigin(originOfImport(lazy, fileOf(node).path, project), node, slot, search);
  } else if (isCall(node) && node.arguments[0] && wrapsComponent(node)) {
    if (!passesPropsOn(node, search)) {
      search.doubt('reader', node, `the props pass through ${quote(node.callee)}`);
    }
    const type = typeArgumentsOf(node)[isReactCall(node, 'forwardRef') ? 1 : 0];
    if (type && isReactCall(node, 'memo', 'forwardRef')) search.type(type);
    search.component(node.arguments[0], slot);
  } else if (!alternatives.includes(node)) {
    for (const it of alternatives) if (!isNothing(it)) search.component(it, slot);
  } else return followOrigin(originOf(node, project), node, slot, search);

  const id = 'id' in node ? node.id : undefined;
  if (id && bindingOf(id)) search.component(id, slot);
  if (id && node.type.endsWith('Declaration')) return;
  const isExported = namesExporting(node, fileOf(node)).length > 0;
  for (const use of isExported ? search.usesOf(node) : [node]) followUse(use, slot, search);
}
