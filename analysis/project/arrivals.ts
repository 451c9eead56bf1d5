/** The places where an export of one module enters another. */
import type * as t from '@babel/types';
import { addTo, remembered } from '../collections.js';
import { memoize } from '../memoize.js';
import { bindingOf, importOf } from '../syntax/bindings.js';
import { textOf, type SourceFile } from '../syntax/source-file.js';
import { closest, parentOf, walk } from '../syntax/tree.js';
import { exportsOf } from './exports.js';
import { lazyImportOf } from './wrappers.js';

/** How to reach a value from the one in hand: `['Card']` from a namespace, `[]` from itself. */
export type Keys = readonly string[];

type Arrival =
  /** An expression, or the identifier or pattern that declares a name for it. */
  | { kind: 'value'; node: t.Node; keys: Keys }
  | { kind: 'export'; name: string; keys: Keys }
  /** A promise of the module, which goes we don't know where. */
  | { kind: 'lost'; node: t.Node };

/** The keys that lead to export `name` from what is imported as `taken`, if any do. */
function keysFrom(taken: string, name: string, keys: Keys): Keys | undefined {
  if (taken === name || (name === '*' && taken === 'default')) return keys;
  return taken === '*' ? [name, ...keys] : undefined;
}

function arrivalOfPromise(call: t.Node, source: string, name: string, keys: Keys): Arrival[] {
  const lazy = closest(call, (node) => lazyImportOf(node)?.source === source);
  if (lazy) {
    const within = keysFrom(lazyImportOf(lazy)?.name ?? '', name, keys);
    return within ? [{ kind: 'value', node: lazy, keys: within }] : [];
  }
  const parent = parentOf(call);
  if (parent?.type === 'ExpressionStatement') return [];
  if (parent?.type !== 'AwaitExpression') return [{ kind: 'lost', node: call }];
  return [{ kind: 'value', node: parent, keys: [name === '*' ? 'default' : name, ...keys] }];
}

/** All the ways in which a file takes things from one source. */
interface Intake {
  /** The names that `import` declares. */
  locals: t.Identifier[];
  /** For each name that is taken only to be passed on, the names that it is exported under. */
  forwarded: Map<string, string[]>;
  hasStar: boolean;
  /** `require()` and `import()`. */
  calls: t.CallExpression[];
  /** `import x = require()`, and `import('./card').CardProps` in a type. */
  others: (t.TSImportEqualsDeclaration | t.TSImportType)[];
}

/** By source, since a barrel is asked about each of its many modules. */
const intakesOf = memoize((file: SourceFile): Map<string, Intake> => {
  const intakes = new Map<string, Intake>();
  const from = (source: string): Intake =>
    remembered(intakes, source, () => {
      return { locals: [], forwarded: new Map(), hasStar: false, calls: [], others: [] };
    });
  for (const statement of file.program.body) {
    if (statement.type === 'ImportDeclaration') {
      for (const { local } of statement.specifiers) from(statement.source.value).locals.push(local);
    } else if (statement.type === 'TSImportEqualsDeclaration') {
      const { moduleReference: module } = statement;
      const isRequire = module.type === 'TSExternalModuleReference';
      if (isRequire) from(module.expression.value).others.push(statement);
    }
  }
  const { forwarded, stars } = exportsOf(file);
  for (const [exported, { source, name }] of forwarded) {
    addTo(from(source).forwarded, name, exported);
  }
  for (const source of stars) from(source).hasStar = true;
  for (const call of file.all('CallExpression')) {
    const { callee } = call;
    const isRequire = callee.type === 'Identifier' && callee.name === 'require';
    const source = isRequire || callee.type === 'Import' ? sourceIn(call) : undefined;
    if (source !== undefined) from(source).calls.push(call);
  }
  if (file.isTypeScript && file.text.includes('import(')) {
    walk(file.program, (node) => {
      if (node.type === 'TSImportType') from(node.argument.value).others.push(node);
    });
  }
  return intakes;
});

/** Where `file` gets hold of what `source` exports as `name`, with the value under its `keys`. */
export function arrivalsIn(file: SourceFile, source: string, name: string, keys: Keys): Arrival[] {
  const intake = intakesOf(file).get(source);
  if (!intake) return [];
  const arrivals: Arrival[] = [];
  for (const local of intake.locals) {
    const within = keysFrom(importOf(bindingOf(local))?.name ?? '', name, keys);
    if (within) arrivals.push({ kind: 'value', node: local, keys: within });
  }
  for (const taken of new Set([name, 'default', '*'])) {
    const within = keysFrom(taken, name, keys);
    for (const exported of intake.forwarded.get(taken) ?? []) {
      if (within) arrivals.push({ kind: 'export', name: exported, keys: within });
    }
  }
  const { forwarded, own } = exportsOf(file);
  const isShadowed = forwarded.has(name) || own.get(name)?.some(isValue);
  if (intake.hasStar && name !== 'default' && !isShadowed) {
    arrivals.push({ kind: 'export', name, keys });
  }
  for (const call of intake.calls) {
    if (call.callee.type === 'Import') arrivals.push(...arrivalOfPromise(call, source, name, keys));
    else arrivals.push({ kind: 'value', node: call, keys: keysFrom('*', name, keys) ?? keys });
  }
  for (const node of intake.others) {
    const takesIt =
      node.type !== 'TSImportType' || (node.qualifier && textOf(node.qualifier) === name);
    if (takesIt) arrivals.push({ kind: 'lost', node });
  }
  return arrivals;
}

const isValue = (node: t.Node): boolean => bindingOf(node)?.kind !== 'type';

function sourceIn({ arguments: [source] }: t.CallExpression): string | undefined {
  if (source?.type === 'TemplateLiteral') return source.quasis[0]?.value.raw;
  return source?.type === 'StringLiteral' ? source.value : undefined;
}
