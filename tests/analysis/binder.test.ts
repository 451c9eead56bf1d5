/** To compare on other code too: `BINDER_FOLDERS=a/src,b/src npx vitest run binder`. */
import { resolve } from 'node:path';
import * as t from '@babel/types';
import { describe, expect, test } from 'vitest';
import { bindingOf } from '../../analysis/syntax/bindings.js';
import { ParseError } from '../../analysis/syntax/parse.js';
import { SourceFile } from '../../analysis/syntax/source-file.js';
import { isName, walk } from '../../analysis/syntax/tree.js';
import { ROOT } from '../../scripts/root.js';
import { compareBinders } from '../harness/binder-agreement.js';
import { readSources } from '../harness/cases.js';

const FOLDERS = process.env.BINDER_FOLDERS?.split(',') ?? [
  '__testfixtures__',
  'analysis',
  'runner',
  'transforms',
];

describe('our binder agrees with Babel', () => {
  test.each(FOLDERS)('on %s', { timeout: 0 }, (folder) => {
    const sources = [...readSources(resolve(ROOT, folder))];
    const results = sources.flatMap(([path, text]) => {
      try {
        return compareBinders(path, text);
      } catch (error) {
        if (error instanceof ParseError) return [];
        throw error;
      }
    });
    expect(results.flatMap((it) => it.disagreements)).toEqual([]);
    expect(results.some((it) => it.references > 0)).toBe(true);
  });

  test.each([
    'function f() { { var a; } return a; } a;',
    'let a; { a; let a; } a++;',
    'let a; try {} catch ({ a, b = a }) { a = b; } a;',
    'let a; for (let a of []) a; for (a in {}); for ([a] of []);',
    'let a, b; ({ a, c: [b = a], ...a } = { a, [b]: b, b() {} });',
    'let a; switch (a) { case a: let a; }',
    'let a; class A extends a { a = a; [a](a) { a; } static { var a; a; } #a; b = #a in A; }',
    'let f; (function f() { f; }); (function f(f) { f; }); (class f { a = f; }); f;',
    'let a; a: for (;;) { a.a?.a[a]; break a; }',
    'let A, a; <A.B a={a} a:b=""><a /><a.b></a.b><A></A></A.B>;',
    'import a, { b as c } from "a"; export { a, c as b }; export { a as d } from "a";',
    'let a; function f(b = a) { let a; return a; }',
    'let a; function f(b = () => a) { var a; return a; }',
    'let a; class A { @a b(a) {} @a c; }',
    'let a, json; import("a", { with: a }); import.meta.a; import b from "b" with { json: "" };',
  ])('on %s', (text) => {
    const { references, disagreements } = compareBinders('sample.jsx', text);
    expect(disagreements).toEqual([]);
    expect(references).toBeGreaterThan(0);
  });
});

/** `a¹` declares a name, and `a₁` must refer to that one. An unmarked `a` refers to no marked one. */
describe('where Babel keeps no scopes, names resolve as in TypeScript', () => {
  test.each([
    'type a¹ = 1; const a² = 1; let b: a₁ = a₂;',
    'const a¹ = { b: 1 }; let b: typeof a₁, c: typeof a₁.b;',
    'import { a¹ } from "b"; let b: a₁<a₁>, c: a₁.a; class C implements a₁ {}',
    'interface a¹ {} interface B extends a₁ { a: a₁; a(a: 1): void } export { a₁ };',
    'const a¹ = 1; type B = (a: 1, { a: b }: 2, ...[a]: 3) => [a: typeof a₁];',
    'type a¹ = 1; function f<a>(b: a): a {} let c: a₁;',
    'type a¹ = 1; type B<a> = a; interface C<a> { b: a } class D<a> { b: a } let c: a₁;',
    'type a¹ = 1; type B = { [a in a₁]: a }; type C = a₁ extends (infer a)[] ? a : a₁;',
    'enum a¹ { b } let b: a₁ = a₁.b; enum C { a }',
    'const a¹ = 1; namespace N { const a² = 2; a₂; } a₁;',
    'let a¹; function f(a²: unknown): a₂ is string {} (a₁ as 1) = 1;',
    'class B { constructor(private a¹: 1) { a₁; } }',
    'const a¹ = "b"; type B = { [a₁]: 1; [a: string]: 1 };',
    'type a¹ = 1; let b: import("b").a; export type { a₁ as c };',
  ])('%s', (marked) => {
    const marks = [...marked.matchAll(/\ba\b([¹²₁₂]?)/g)].map(([, mark = '']) => mark);
    const file = new SourceFile('sample.ts', marked.replace(/[¹²₁₂]/g, ' '));
    const offsets = [...file.text.matchAll(/\ba\b/g)].map((match) => match.index);
    const declaredAt = new Map<unknown, unknown>();
    walk(file.program, (node) => {
      if (isName(node) && bindingOf(node)) declaredAt.set(node.start, bindingOf(node)?.id.start);
    });
    const digit = (mark = ''): string => mark.normalize('NFKC');
    const found = offsets.map((offset) =>
      digit(marks[offsets.indexOf(declaredAt.get(offset) as number)]),
    );
    expect(found).toEqual(marks.map(digit));
  });
});

test("a walk meets the nodes that Babel's does, in the same order", () => {
  const rare = 'class A { b(@c d: e) { f<g>(<H<i> j k="l">m{n}</H>, { o: p.q }); } }';
  const sources = [...readSources(resolve(ROOT, 'examples')), ['rare.tsx', rare] as const];
  for (const [path, text] of sources) {
    const { program } = new SourceFile(path, text);
    const [ours, babels]: [string[], string[]] = [[], []];
    walk(program, (node) => ours.push(`${node.type} ${node.start}`));
    t.traverseFast(program, (node) => void babels.push(`${node.type} ${node.start}`));
    expect(ours).toEqual(babels);
  }
});
