/** `npm run demo` is the first thing that anyone sees, so it has to show each rewrite at its best. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../scripts/root.js';
import { Workspace } from '../harness/workspace.js';

const HEADLINES = {
  'derive-state': 'const shipsFree = total >= 2500;',
  'key-reset': '<Cover key={chosen.id} bookId={chosen.id}',
  'semantic-handlers': 'onClose: () => void;',
  'lazy-init': 'useState(() => createStock())',
  'arrow-components': 'const App = () => {',
};

test('the demo makes the five headline rewrites, and each is safe', () => {
  const manifest = readFileSync(join(ROOT, 'package.json'), 'utf8');
  const { scripts } = JSON.parse(manifest) as { scripts: { demo: string } };
  const [, , ...args] = scripts.demo.split(' ');
  const { stdout, stderr } = new Workspace().mend(
    args.map((it) => (it.startsWith('examples/') ? join(ROOT, it) : it)),
  );

  const added = stdout.split('\n').filter((line) => line.startsWith('+'));
  for (const [transform, code] of Object.entries(HEADLINES)) {
    expect(stderr).toContain(`${transform} (safe)`);
    expect(added.join('\n')).toContain(code);
  }
});
