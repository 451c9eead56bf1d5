/** Every way to reach React gives the same findings as the plain named import. */
import { describe, expect, test } from 'vitest';
import { check, EVERYTHING } from '../harness/mend.js';

function rulesIn(text: string): string[] {
  return check(new Map([['/app/Sail.tsx', text]]), EVERYTHING).map((finding) => finding.rule);
}

const IMPORTS = "import * as React from 'react';\nimport { useEffect, useState } from 'react';\n";

/** The statements of a component with one derived state and one eager initializer. */
const bodyWith = (state = 'useState', effect = 'useEffect'): string => `
  const [area, setArea] = ${state}(0);
  const [knots] = ${state}(new Set([width]));
  ${effect}(() => {
    setArea(width * 2);
  }, [width]);
  return <p>{area + knots.size}</p>;
`;
const BOTH = ['use-state', 'no-derived-state'];

describe('imports', () => {
  test.each([
    ["import { useEffect, useState } from 'react';", 'useState', 'useEffect'],
    ["import { useLayoutEffect, useState } from 'react';", 'useState', 'useLayoutEffect'],
    ["import { useEffect as after, useState as keep } from 'react';", 'keep', 'after'],
    ["import React from 'react';", 'React.useState', 'React.useEffect'],
    ["import R, { useState } from 'react';", 'useState', 'R.useEffect'],
    ["import { default as R } from 'react';", 'R.useState', 'R.useEffect'],
    ["import * as R from 'react';", "R['useState']", 'R.useEffect'],
    ["import * as R from 'react'; const { useState: keep, useEffect } = R;", 'keep', 'useEffect'],
    ["import * as R from 'react'; const keep = R.useState, after = R.useEffect;", 'keep', 'after'],
    ["import * as R from 'react'; const Lib = R;", 'Lib.useState', 'Lib.useEffect'],
    ["import R = require('react');", 'R.useState', 'R.useEffect'],
    ["const R = require('react');", 'R.useState', 'R.useEffect'],
    ["const R = require('react').default;", 'R.useState', 'R.useEffect'],
    ["const { useEffect: after, useState: keep } = require('react');", 'keep', 'after'],
    ["const keep = require('react').useState;", 'keep', "require('react').useEffect"],
    ["import { useEffect, useState } from 'preact/hooks';", 'useState', 'useEffect'],
    ["import * as hooks from 'preact/hooks';", 'hooks.useState', 'hooks.useEffect'],
    ['', 'useState', 'useEffect'],
    ['', 'React.useState', 'React.useEffect'],
    ['const { useEffect, useState } = React;', 'useState', 'useEffect'],
    ['const { useEffect, useState } = window.React;', 'useState', 'useEffect'],
    [IMPORTS, '(useState as typeof useState)', '(useEffect!)'],
    [IMPORTS, '(React as any).useState', '(React.useEffect satisfies unknown)'],
  ])('%s %s %s', (imports, state, effect) => {
    const text = `${imports}\nexport const Sail = ({ width }) => {${bodyWith(state, effect)}};`;
    expect(rulesIn(text)).toEqual(BOTH);
  });

  test.each([
    ['const useState = (x) => [x], useEffect = (f) => f();', 'useState', 'useEffect'],
    ['function useState(x) {} function useEffect(f) {}', 'useState', 'useEffect'],
    ["import { useEffect, useState } from './store';", 'useState', 'useEffect'],
    ["import React from './fake';", 'React.useState', 'React.useEffect'],
    ["import { useRef as useState, useMemo as useEffect } from 'react';", 'useState', 'useEffect'],
    ['', 'store.useState', 'store.useEffect'],
  ])('not React: %s %s', (imports, state, effect) => {
    const text = `${imports}\nexport const Sail = ({ width }) => {${bodyWith(state, effect)}};`;
    expect(rulesIn(text)).toEqual([]);
  });

  test('not React: a parameter that hides the import', () => {
    const text = `${IMPORTS}export const Sail = ({ width, useState }) => {${bodyWith()}};`;
    expect(rulesIn(text)).toEqual([]);
  });
});

describe('owners', () => {
  test.each([
    'export const Sail = React.memo(({ width }) => {BODY});',
    'export const Sail = React.memo(React.forwardRef(({ width }, ref) => {BODY}));',
    'export const Sail = observer(({ width }) => {BODY});',
    'export const Sail = connect(select)(({ width }) => {BODY});',
    'export const Sail = (({ width }) => {BODY}) satisfies React.FC;',
    'export default ({ width }) => {BODY};',
    'export const withSail = () => ({ width }) => {BODY};',
    'export const Sail = (props) => { const { width } = props; BODY};',
    'export const useSail = (width) => {BODY};',
    'export function useSail({ width }) {BODY}',
  ])('%s', (owner) => {
    expect(rulesIn(IMPORTS + owner.replace('BODY', bodyWith()))).toEqual(BOTH);
  });
});

function rulesForEffect(setUp: string, statements: string): string[] {
  const state = setUp.includes('useState') ? '' : 'const [area, setArea] = useState(0);';
  const text = `${IMPORTS}export const Sail = ({ width }) => {
    ${state}
    ${setUp}
    useEffect(() => { ${statements} }, [width]);
    return <p>{area}</p>;
  };`;
  return rulesIn(text).filter((rule) => rule !== 'use-state');
}

describe('a setter that runs with the effect', () => {
  test.each([
    ['const pair = useState(0); const area = pair[0];', 'pair[1](width * 2);'],
    ['const pair = useState(0); const [area, set] = pair;', 'set(width * 2);'],
    ['const [area, setArea] = useState(0) as [number, Function];', 'setArea!(width * 2);'],
    ['', '(setArea as Function)((width as number) * 2);'],
    ['', 'setArea?.(width * 2);'],
    ['const set = setArea;', 'set(width * 2);'],
    ['', 'const set = setArea; set(width * 2);'],
    ['const measure = () => setArea(width * 2);', 'measure();'],
    ['function measure(side) { setArea(side * 2); }', 'measure(width);'],
    ['', '(() => { setArea(width * 2); })();'],
    ['const measure = React.useCallback(() => setArea(width * 2), [width]);', 'measure();'],
    ['const measure = React.useEffectEvent(() => setArea(width * 2));', 'measure();'],
  ])('%s %s', (setUp, statements) => {
    expect(rulesForEffect(setUp, statements)).toEqual(['no-derived-state']);
  });
});

test.each([
  ['/app/Sail.tsx', ['no-pass-data-to-parent']],
  ['/app/Sail.test.tsx', []],
])('a component that reports to its parent, in %s', (path, expected) => {
  const text = `${IMPORTS}const Probe = ({ onWind }) => {
    const wind = useWind();
    useEffect(() => onWind(wind), [wind]);
  };`;
  expect(check(new Map([[path, text]]), EVERYTHING).map(({ rule }) => rule)).toEqual(expected);
});

describe('a setter that runs later', () => {
  test.each([
    "window.addEventListener('resize', () => setArea(width * 2));",
    'setTimeout(() => setArea(width * 2));',
    'load().then(() => setArea(width * 2));',
    'load().then(setArea);',
    '(async () => { await load(); setArea(width * 2); })();',
  ])('%s', (statements) => {
    expect(rulesForEffect('', statements)).toEqual([]);
  });
});
