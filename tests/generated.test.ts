/** Random components, fixed and replayed. `npm run property` searches further. */
import { expect, test } from 'vitest';
import { describeFailure, describeTally } from './harness/generate/describe.js';
import { discardedShare, MOST_DISCARDED, search, shrink } from './harness/generate/search.js';
import { load, WITHOUT_EAGER_BAILOUT } from './harness/generate/trial.js';
import { play } from './harness/replay/play.js';
import type { Script } from './harness/script.js';

const SIZE = 400;

test(
  'a safe rewrite never differs, and none throws or loops unannounced',
  { timeout: 0 },
  async () => {
    const tally = await search('1', SIZE);
    const summary = describeTally(tally);
    const [failure] = tally.failures;
    if (failure) expect.fail(`${summary}\n${describeFailure(await shrink(failure))}`);
    expect(discardedShare(tally), summary).toBeLessThanOrEqual(MOST_DISCARDED);

    // Declining everything would pass too, so the cases must be ones that get rewritten.
    const { grades, transforms } = tally;
    expect(grades.safe / SIZE, summary).toBeGreaterThan(0.25);
    expect(grades.unsafe / SIZE, summary).toBeGreaterThan(0.05);
    for (const name of ['derive-state', 'adjust-in-render']) {
      expect((transforms[name]?.safe ?? 0) / SIZE, summary).toBeGreaterThan(0.05);
    }
  },
);

// Once this fails, React has fixed its bug, and the test above need no longer excuse it.
test('React drops a state set in render, if the last event set it to what it was', async () => {
  const app = `import { useState } from 'react';
    export default function App({ text }) {
      const [draft, setDraft] = useState(text);
      const [prevText, setPrevText] = useState(text);
      if (text !== prevText) {
        setPrevText(text);
        setDraft(text);
      }
      return <button onClick={() => setDraft('a')}>{draft}</button>;
    }`;
  const files = new Map([['app.jsx', app]]);
  const markupWith = async (more: Script): Promise<string | undefined> => {
    const steps = [{ click: 'button' }, { props: { text: 'b' } }];
    const script = (): Script => ({ props: { text: 'a' }, steps, ...more });
    return (await play({ files, entry: 'app.jsx', script })).at(-2)?.markup;
  };
  expect(await markupWith({})).toBe('<button>a</button>');
  expect(await markupWith({ mocks: { react: load(WITHOUT_EAGER_BAILOUT) } })).toBe(
    '<button>b</button>',
  );
});
