/** The two rules that could apply to any file decide by the text alone whether to parse it. */
import { describe, expect, test } from 'vitest';
import type { Rule } from '../../analysis/rule.js';
import { SourceFile } from '../../analysis/syntax/source-file.js';
import { functionComponentDefinition } from '../../detectors/function-component-definition.js';
import { useState } from '../../detectors/use-state.js';

function outcomeOf(rule: Rule, text: string): { isParsed: boolean; findings: number } {
  const { length } = rule.detect(new SourceFile('/app/Kite.tsx', text), rule.defaults);
  return { isParsed: rule.mightMatch(text, {}), findings: length };
}

const FOUND = { isParsed: true, findings: 1 };
const SKIPPED = { isParsed: false, findings: 0 };

describe('use-state', () => {
  const inComponent = (code: string): string =>
    `import { useState, useState as keep } from 'react';\nconst Kite = () => {\n  ${code}\n};`.replace(
      code.includes('keep') ? 'useState, ' : ', useState as keep',
      '',
    );

  test.each([
    'const [wind, blow] = useState(0);',
    'const [, setWind] = useState(0);',
    'const [{ wind }, setWind] = useState(0);',
    'const [wind, setWind, gust] = useState(0);',
    'const [wind, setWind] = useState(new Date);',
    'const [wind, setWind] = useState(")" + measure());',
    "const [wind, setWind] = useState(/* it's ) */ measure());",
    'const [wind, setWind] = useState(`${measure()}`);',
    'const [wind, setWind] = useState((() => 1)());',
    'const [wind, setWind] = useState<() => void>(measure());',
    'const [wind, setWind] = useState(0)[0];',
    'const wind = useState(0);',
    'const [wind, blow] = keep(0);',
    'const { useState: hold } = React, [wind, blow] = hold(0);',
    'const hold = useState, [wind, blow] = hold(0);',
  ])('parses %s', (code) => expect(outcomeOf(useState, inComponent(code))).toEqual(FOUND));

  test.each([
    'const [wind, setWind] = useState(0);',
    'const [ wind ] = React.useState<{ knots: number }>( { knots: 1 } );',
    "const [url, setURL] = useState('https://example.com/(a)');",
    'const [wind, setWind] = useState(() => measure());',
    'const wind = useStateStore(measure());',
  ])('skips %s', (code) => expect(outcomeOf(useState, inComponent(code))).toEqual(SKIPPED));

  test.each([
    'const [wind, setWind] = useState(0);',
    'if (isGusty) {\n  const [wind, setWind] = useState(0);\n}',
    'const Kite = () => null;\nexport const [wind, setWind] = React.useState(0);',
    'const fly = () => {};\nclass Kite { render() {\n  const [wind] = useState(0); } }',
  ])('parses a call outside any component: %s', (text) => {
    expect(outcomeOf(useState, text)).toEqual(FOUND);
  });
});

describe('function-component-definition', () => {
  test.each([
    'function Kite() { return <p />; }',
    'function Kite() { return null; }',
    'function /* red */ Kite() { return <p />; }',
    'function* Kite() { return <p />; }',
    'function Élan<T>() { return <p />; }',
    'export default function () { return <p />; }',
    'export default async function() { return <p />; }',
    'const Kite: FC<{ tail: string }> = function () { return <p />; };',
    'const Kite = function kite() { return <p />; };',
    'const Kite =\n  function kite() { return <p />; };',
    'const Kite = // red\n  function () { return <p />; };',
    'const Kite = (function () { return <p />; });',
    'const kite = memo(\n  // red\n  function kite() { return <p />; });',
    'const kite = React.forwardRef<A, B>(function (props, ref) { return <p />; });',
    'toys.Kite = function () { return <p />; };',
    'const toys = { Kite: function () { return <p />; } };',
    'const toys = { Kite() { return <p />; } };',
    "const toys = { a, async 'Kite'<T>() { return <p />; } };",
    'const toys = { /* red */ Kite /* blue */ () { return <p />; } };',
  ])('parses %s', (text) => expect(outcomeOf(functionComponentDefinition, text)).toEqual(FOUND));

  test.each([
    'const Kite = () => <p />;',
    '/** @function Kite */\nconst Kite = () => <p />;',
    'function drawKite() { return <p />; }',
    '// A helper.\nfunction drawKite() { return <p />; }',
    'const draw = function () { return <p />; };',
    'kites.map(function () { return <p />; });',
    "const Kite = ({ draw }) => <p>{typeof draw === 'function' && String(draw)}</p>;",
    'function Kite(tail) { this.tail = tail; }',
  ])('skips %s', (text) => expect(outcomeOf(functionComponentDefinition, text)).toEqual(SKIPPED));
});
