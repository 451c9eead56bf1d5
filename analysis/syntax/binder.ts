/**
 * One walk that links nodes to their parents, builds scopes and resolves names. It does the part
 * of `@babel/traverse` that we need, in a fraction of the time; a test holds the two together.
 */
import type * as t from '@babel/types';
import type { Binding, BindingKind, Bound, Scope } from './bindings.js';
import { compact, tight } from './compact.js';
import { namesTypeParameter, roleOf } from './name-roles.js';
import { contains, forEachChild, isFunction, type Linked, type Name } from './tree.js';

/** The node types that `SourceFile.all` can list without another walk. */
const INDEXED_TYPES = [
  'CallExpression',
  'OptionalCallExpression',
  'JSXOpeningElement',
  'FunctionDeclaration',
  'FunctionExpression',
  'ArrowFunctionExpression',
  'ObjectMethod',
] as const;

/** The parts of a method or a switch that are evaluated outside the scope it opens. */
const OUTSIDE_KEYS = new Set(['key', 'decorators', 'discriminant']);

export type IndexedType = (typeof INDEXED_TYPES)[number];

export interface BoundTree {
  scope: Scope;
  index: Map<string, t.Node[]>;
  /** References to names that the file never declares. */
  globals: Map<string, Name[]>;
}

interface Reference {
  node: Name;
  scope: Scope;
  role: 'read' | 'write' | 'type' | 'export';
}

const SCOPE_TYPES: ReadonlySet<string> = new Set<t.Node['type']>([
  'ArrowFunctionExpression',
  'BlockStatement',
  'CatchClause',
  'ClassDeclaration',
  'ClassExpression',
  'ClassMethod',
  'ClassPrivateMethod',
  'ForInStatement',
  'ForOfStatement',
  'ForStatement',
  'FunctionDeclaration',
  'FunctionExpression',
  'ObjectMethod',
  'StaticBlock',
  'SwitchStatement',
  'TSModuleBlock',
]);

function hoistingScopeOf(scope: Scope): Scope {
  const { node, parent } = scope;
  const holdsVars =
    isFunction(node) || node.type === 'StaticBlock' || node.type === 'TSModuleBlock';
  return holdsVars || !parent ? scope : hoistingScopeOf(parent);
}

/** Declares each name in a pattern, which the walk then knows not to count as a reference. */
function declare(
  pattern: t.Node | null | undefined,
  kind: BindingKind,
  declaration: t.Node,
  scope: Scope,
): void {
  switch (pattern?.type) {
    case 'Identifier': {
      const table = kind === 'type' ? (scope.types ??= new Map<string, Binding>()) : scope.bindings;
      const { name } = pattern;
      let binding = table.get(name);
      // A function expression's own name gives way to a parameter or local of that name.
      const isOwnName = binding?.kind === 'function' && binding.declaration === scope.node;
      if (binding && !isOwnName) binding.redeclarations.push(declaration);
      else {
        binding = {
          name,
          kind,
          id: pattern,
          declaration,
          scope,
          references: [],
          writes: [],
          redeclarations: [],
        };
        table.set(name, binding);
      }
      (pattern as Bound).binding = binding;
      return;
    }
    case 'ObjectPattern':
      for (const property of pattern.properties) declare(property, kind, declaration, scope);
      return;
    case 'ObjectProperty':
      return declare(pattern.value, kind, declaration, scope);
    case 'ArrayPattern':
      for (const element of pattern.elements) declare(element, kind, declaration, scope);
      return;
    case 'AssignmentPattern':
      return declare(pattern.left, kind, declaration, scope);
    case 'RestElement':
      return declare(pattern.argument, kind, declaration, scope);
    case 'TSParameterProperty':
      return declare(pattern.parameter, kind, declaration, scope);
  }
}

/** `outer` is the scope that the node stands in; `inner` is the one it opens, if any. */
function declareNamesOf(node: t.Node, outer: Scope, inner: Scope): void {
  switch (node.type) {
    case 'VariableDeclaration': {
      const kind = node.kind === 'var' || node.kind === 'let' ? node.kind : 'const';
      const scope = kind === 'var' ? hoistingScopeOf(outer) : outer;
      for (const declarator of node.declarations) declare(declarator.id, kind, declarator, scope);
      return;
    }
    case 'ImportSpecifier':
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return declare(node.local, 'import', node, outer);
    case 'TSImportEqualsDeclaration':
      return declare(node.id, 'import', node, outer);
    case 'FunctionDeclaration':
    case 'TSDeclareFunction':
      declare(node.id, 'function', node, outer);
      break;
    case 'FunctionExpression':
      declare(node.id, 'function', node, inner);
      break;
    case 'ClassDeclaration':
      return declare(node.id, 'class', node, outer);
    case 'ClassExpression':
      return declare(node.id, 'class', node, inner);
    case 'CatchClause':
      return declare(node.param, 'let', node, inner);
    case 'TSEnumDeclaration':
    case 'TSModuleDeclaration':
      return declare(node.id, 'enum', node, outer);
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
    case 'TypeAlias':
    case 'InterfaceDeclaration':
      return declare(node.id, 'type', node, outer);
  }
  const hasParameters = inner !== outer && isFunction(node);
  if (hasParameters) for (const param of node.params) declare(param, 'param', node, inner);
}

/** A function's parameters share a scope with its body, but can't see what the body declares. */
function isHiddenFrom(node: Name, { id, scope }: Binding): boolean {
  const { node: fn, parent } = scope;
  return !!parent && isFunction(fn) && !contains(fn.body, node) && contains(fn.body, id);
}

function resolve({ node, scope: start, role }: Reference): Binding | undefined {
  const { name } = node;
  for (let scope: Scope | undefined = start; scope; scope = scope.parent) {
    const value = scope.bindings.get(name);
    if (value && isHiddenFrom(node, value)) continue;
    if (role === 'type') {
      const namesType =
        value?.kind === 'import' || value?.kind === 'class' || value?.kind === 'enum';
      const type = scope.types?.get(name) ?? (namesType ? value : undefined);
      if (type) return namesTypeParameter(node) ? undefined : type;
    } else if (value) return value;
    else if (role === 'export' && scope.types?.has(name)) return scope.types.get(name);
  }
  return undefined;
}

export function bind(program: t.Program): BoundTree {
  const root: Scope = { node: program, parent: undefined, bindings: new Map() };
  const index = new Map<string, t.Node[]>(INDEXED_TYPES.map((type) => [type, []]));
  const references: Reference[] = [];
  let scope = root;
  let parent: t.Node = program;

  const visit = (node: t.Node, key: string): void => {
    const { type } = node;
    const above = parent;
    (node as Linked).parent = above;
    compact(node);
    const isOutside = scope.node === above && OUTSIDE_KEYS.has(key);
    const outer = isOutside ? (scope.parent as Scope) : scope;

    if ((type === 'Identifier' || type === 'JSXIdentifier') && !(node as Bound).binding) {
      const role = roleOf(node, above, key);
      if (role) references.push({ node, scope: outer, role });
      if (type === 'JSXIdentifier' || !node.typeAnnotation) return;
    }
    index.get(type)?.push(node);

    const previous = scope;
    scope = outer;
    // A function's body shares the scope of its parameters.
    if (SCOPE_TYPES.has(type) && !(type === 'BlockStatement' && isFunction(above))) {
      scope = (node as Bound).scope = { node, parent: outer, bindings: new Map() };
    }
    declareNamesOf(node, outer, scope);
    parent = node;
    forEachChild(node, visit);
    parent = above;
    scope = previous;
  };
  (program as Bound).scope = root;
  forEachChild(program, visit);

  const globals = new Map<string, Name[]>();
  const used: Binding[] = [];
  for (const reference of references) {
    const { node, role } = reference;
    const binding = resolve(reference);
    if (binding) {
      (node as Bound).binding = binding;
      if (binding.references.push(node) === 1) used.push(binding);
      if (role === 'write') binding.writes.push(node);
    } else if (role !== 'type') {
      const uses = globals.get(node.name);
      if (uses) uses.push(node);
      else globals.set(node.name, [node]);
    }
  }
  for (const binding of used) binding.references = tight(binding.references);
  return { scope: root, index, globals };
}
