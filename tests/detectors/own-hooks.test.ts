/** A setter that one of the project's hooks returns from its `useState` is a setter. */
import { describe, expect, test } from 'vitest';
import { check, EVERYTHING, fix } from '../harness/mend.js';

const HOOKS = `import { useCallback, useEffect, useMemo, useReducer, useState } from 'react';
export const usePair = (first) => useState(first);
export function useTuple(first = '') {
  const [text, setText] = useState(first);
  return [text, setText, () => setText('')] as const;
}
export function useObject() {
  const [text, setText] = useState('');
  return useMemo(() => ({ text, setText }), [text]);
}
export function useFurther() {
  const [text, setText] = useTuple();
  return { text, setText };
}
export const useSpread = () => ({ ...useObject(), isReady: true });
export const useOverridden = () => ({ ...useObject(), setText: console.log });
export function useWrapped() {
  const [text, setText] = useState('');
  return [text, useCallback((next) => { localStorage.text = next; setText(next); }, [])];
}
export function useSometimes(onText) {
  const [text, setText] = useState('');
  if (onText) return [text, onText];
  return [text, setText];
}
export function useQueried() {
  const [text, setText] = useState('');
  useEffect(() => void fetch('/text').then(setText), []);
  return [text, setText];
}
export const useReduced = () => useReducer((_, next) => next, '');
export const useEndless = () => useEndlessToo();
export const useEndlessToo = () => useEndless();
`;

const NAMES = [...HOOKS.matchAll(/^export \w+ (use\w+)/gm)].map(([, name]) => name).join(', ');

const projectWith = (body: string): Map<string, string> =>
  new Map([
    ['/app/hooks/text.ts', HOOKS],
    ['/app/hooks/index.ts', "export * from './text';"],
    [
      '/app/Sign.tsx',
      `import { useEffect } from 'react';
import { useLibraryPair } from 'library';
import * as hooks from './hooks';
import { ${NAMES} } from './hooks';
export const Sign = ({ shopId, name, onText }) => {
  ${body}
  return <Painter onPaint={setText} />;
};
`,
    ],
  ]);

const rulesIn = (files: Map<string, string>): string[] =>
  check(files, EVERYTHING)
    .filter(({ file }) => file === '/app/Sign.tsx')
    .map(({ rule }) => rule);

const DERIVES = 'useEffect(() => setText(name.trim()), [name]);';

describe('what a hook returns', () => {
  test.each([
    "const [text, setText] = usePair('');",
    'const [, setText] = useTuple();',
    'const [text, setText] = hooks.useTuple();',
    'const { text, setText } = useObject();',
    'const { setText: paint } = useFurther(), setText = paint;',
    'const field = useSpread(), { setText } = field;',
    'const field = useObject(), setText = field.setText;',
    'const [text, setText] = useQueried();',
  ])('is a setter: %s', (setUp) => {
    expect(rulesIn(projectWith(`${setUp} ${DERIVES}`))).toEqual(['no-derived-state']);
  });

  test.each([
    'const [, , setText] = useTuple();',
    'const { setText } = useOverridden();',
    'const [text, setText] = useWrapped();',
    'const [text, setText] = useSometimes(onText);',
    'const [text, setText] = useReduced();',
    'const [text, setText] = useEndless();',
    'const [text, setText] = useLibraryPair();',
  ])('is no setter: %s', (setUp) => {
    expect(rulesIn(projectWith(`${setUp} ${DERIVES}`))).toEqual([]);
  });

  test('the hook may stand in the same file', () => {
    const text = `${HOOKS}const Sign = ({ name }) => { const { setText } = useSpread(); ${DERIVES} };`;
    expect(rulesIn(new Map([['/app/Sign.tsx', text]]))).toEqual(['no-derived-state']);
  });

  test("a value that only the hook's own effects see goes to the outside", () => {
    expect(rulesIn(projectWith(`const [, setText] = useQueried(); ${DERIVES}`))).toEqual([]);
  });

  test('a value that the hook loads is data, and not state', () => {
    const body = 'const [text, setText] = useQueried(); useEffect(() => onText(text), [text]);';
    expect(rulesIn(projectWith(body))).toEqual(['no-pass-data-to-parent']);
  });
});

describe.each([
  ['no-derived-state', DERIVES],
  ['no-reset-all-state-on-prop-change', "useEffect(() => setText(''), [shopId]);"],
  ['no-adjust-state-on-prop-change', "useEffect(() => setText('Closed'), [shopId]);"],
  ['no-initialize-state', "useEffect(() => setText('Open'), []);"],
  [
    'no-chain-state-updates',
    'const [hue, setHue] = usePair(0); useEffect(() => setHue(0), [text]);',
  ],
  ['no-pass-live-state-to-parent', 'useEffect(() => { onText(text); }, [text]);'],
  ['no-event-handler', 'useEffect(() => { if (text) postSign(text); }, [text]);'],
  ['set-state-in-effect', "useEffect(() => () => setText(''), []);"],
  [
    'no-external-store-subscription',
    'useEffect(() => { const copy = () => setText(shop.name()); copy(); return shop.subscribe(copy); }, []);',
  ],
])('%s', (rule, effect) => {
  const DECLARATION = 'const [text, setText] = useTuple();';
  const files = projectWith(`${DECLARATION}\n  ${effect}`);

  test('reports it', () => expect(rulesIn(files)).toEqual([rule]));

  test('no rewrite changes the hook or its call', () => {
    const effectsOnly = {
      ...EVERYTHING,
      rules: EVERYTHING.rules.filter((it) => it.rule.name === rule),
    };
    const fixed = fix(files, effectsOnly, true).files;
    expect(fixed.get('/app/hooks/text.ts')).toBe(HOOKS);
    expect(fixed.get('/app/Sign.tsx')).toContain(DECLARATION);
  });
});
