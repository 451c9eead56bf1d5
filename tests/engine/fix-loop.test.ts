/** The loop on its own, with a toy rule: every call `old(…)` should be `fresh(…)`. */
import type * as t from '@babel/types';
import { describe, expect, test } from 'vitest';
import { hostOfOneFile } from '../../analysis/project/host.js';
import { Project } from '../../analysis/project/project.js';
import type { Rule } from '../../analysis/rule.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import { closest, isFunction } from '../../analysis/syntax/tree.js';
import { Patch } from '../../edits/patch.js';
import { withDefaults } from '../../engine/detect.js';
import { FixLoop, runToEnd, type FixContext } from '../../engine/fix-loop.js';
import { History } from '../../engine/history.js';
import { offer, type Rewrite, type Transform } from '../../engine/transform.js';

const rule: Rule<t.CallExpression> = {
  name: 'no-old',
  summary: '',
  advice: 'Call `fresh`.',
  defaults: {},
  mightMatch: () => true,
  detect: (file) =>
    file
      .all('CallExpression')
      .filter((call) => textOf(call.callee) === 'old')
      .map((call) => ({ at: call, message: textOf(call), evidence: call })),
};

type Rewriter = (call: t.CallExpression, project: Project) => Rewrite;

function replacing(node: t.Node, text: string, claims: t.Node[] = []): Rewrite {
  const patch = new Patch();
  patch.replace(node, text);
  return offer(patch, claims);
}
const rename: Rewriter = (call) => replacing(call.callee, 'fresh');
const owner = (call: t.Node): t.Node => closest(call, isFunction) as t.Node;

function start(text: string, rewrite: Rewriter, more: Partial<FixContext> = {}) {
  const texts: Record<string, string> = { '/a.js': text, '/b.js': 'other();' };
  const host = { ...hostOfOneFile(''), read: (it: string) => texts[it], isWritable: () => true };
  const history = new History(new Project(host));
  const transform: Transform<t.CallExpression> = {
    name: 'renew',
    summary: '',
    rules: [rule],
    rewrite,
  };
  const context = {
    history,
    rules: [withDefaults(rule)],
    transforms: [transform],
    wants: () => true,
  };
  const steps = new FixLoop('/a.js', { ...context, ...more }).steps();
  return { steps, history, textAt: (path = '/a.js') => history.project.text(path) };
}

function mend(...args: Parameters<typeof start>) {
  const { steps, history, textAt } = start(...args);
  const { applied, remaining, faults } = runToEnd(steps);
  return {
    text: textAt(),
    other: textAt('/b.js'),
    passes: history.log.length,
    lines: applied.map(({ line }) => line),
    left: remaining.map(({ verdict }) => verdict.kind),
    faults: faults.map(({ message }) => message),
  };
}

describe('passes', () => {
  test('2,000 functions take one', () => {
    const text = '(() => old());\n'.repeat(2000);
    const result = mend(text, (call) => replacing(call.callee, 'fresh', [owner(call)]));
    expect(result).toMatchObject({ text: text.replaceAll('old', 'fresh'), passes: 1 });
  });

  test('a shared claim takes one', () => {
    const result = mend('() => { old(); old(); }', (call, project) => ({
      ...rename(call, project),
      sharedClaims: [owner(call)],
    }));
    expect(result).toMatchObject({ text: '() => { fresh(); fresh(); }', passes: 1 });
  });

  test('a claim takes one each, without judging everything every time', () => {
    let verdicts = 0;
    const result = mend(`() => {\n${'old();\n'.repeat(200)}}`, (call) => {
      verdicts++;
      return replacing(call.callee, 'fresh', [owner(call)]);
    });
    expect(result).toMatchObject({ passes: 200, left: [] });
    expect(verdicts).toBeLessThan(1000);
  });

  test('overlapping rewrites take turns', () => {
    const result = mend('old(old(1));', (call) => replacing(call, `fresh${textOf(call).slice(3)}`));
    expect(result).toMatchObject({ text: 'fresh(fresh(1));', passes: 2 });
  });

  test('lines are those of the original, also for code that has moved', () => {
    const result = mend('old(\n  1,\n  old(2),\n);\nold(3);', (call) => {
      const moved = call.arguments.map((it) => `\n\n\n${textOf(it)}`);
      return replacing(call, `fresh(${moved.toReversed().join(',')}\n)`);
    });
    expect(result.lines).toEqual([1, 5, 3]);
  });

  test('a rewrite that takes away the declaration of a name in use is not made', () => {
    const text = 'const size = 1; old(size);';
    const result = mend(text, (call) => {
      const program = closest(call, (it) => it.type === 'Program') as t.Program;
      return replacing(program, 'fresh(size);');
    });
    expect(result).toMatchObject({ text, faults: [expect.stringContaining('`size` undeclared')] });
  });

  test('rewrites that never settle are all taken back', () => {
    const { steps, textAt } = start('old(1);', (call) => replacing(call, `(${textOf(call)})`));
    expect(() => runToEnd(steps)).toThrow('never settle');
    expect(textAt()).toBe('old(1);');
  });
});

describe('a fault is contained', () => {
  const text = 'old(1);\nold(2);\nold(3);';
  const failing =
    (bad: Rewriter): Rewriter =>
    (call, project) =>
      (textOf(call) === 'old(2)' ? bad : rename)(call, project);

  test.each<[string, Rewriter]>([
    ['Unexpected token', (call) => replacing(call, 'fresh(')],
    ['It changes nothing', (call) => replacing(call, textOf(call))],
    ['Invalid array length', (call) => replacing(call, Array(-1).join())],
    [
      'Unexpected token',
      (call, project) => {
        const patch = new Patch();
        patch.replace(call.callee, 'fresh');
        patch.replace(project.file('/b.js')?.program as t.Node, 'const');
        return offer(patch, []);
      },
    ],
  ])('in a transform (%#): %s', (cause, bad) => {
    expect(mend(text, failing(bad))).toMatchObject({
      text: 'fresh(1);\nold(2);\nfresh(3);',
      other: 'other();',
      left: ['declined'],
      faults: [expect.stringMatching(`\`renew\` failed on line 2.*${cause}`)],
    });
  });

  test('in rewrites that only fail together', () => {
    const result = mend('old(1);\nold(2);', (call) => replacing(call, 'let fresh'));
    expect(result).toMatchObject({ text: 'let fresh;\nold(2);', left: ['declined'] });
  });

  const crashing = { ...rule, name: 'crashing', detect: () => Array(-1) };
  const rules = [withDefaults(crashing), withDefaults(rule)];

  test('in a rule', () => {
    expect(mend('old();', rename, { rules })).toMatchObject({
      text: 'fresh();',
      faults: ['The rule `crashing` failed: Invalid array length'],
    });
  });

  test('but not if a comment suppresses code under that rule', () => {
    const suppressed = 'old(); // react-mend-disable-line crashing';
    expect(() => mend(suppressed, rename, { rules })).toThrow('`crashing` failed');
  });
});

test('a review asks once about each rewrite, with the text as it then is', () => {
  const { steps, textAt } = start(
    'old(1);\nold(2);\nold(3);',
    (call) => replacing(call.callee, '\nfresh'),
    { rejected: new Set() },
  );
  const asked = [];
  for (let step = steps.next(true); !step.done; step = steps.next(step.value.line !== 2)) {
    asked.push([step.value.line, step.value.revisions[0]?.before]);
  }
  const once = '\nfresh(1);\nold(2);\nold(3);';
  expect(asked).toEqual([
    [1, 'old(1);\nold(2);\nold(3);'],
    [2, once],
    [3, once],
  ]);
  expect(textAt()).toBe('\nfresh(1);\nold(2);\n\nfresh(3);');
});
