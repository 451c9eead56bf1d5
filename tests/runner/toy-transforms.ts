/** Two transforms, under real names, that replace the argument of `useState` by a table. */
import type * as t from '@babel/types';
import { risk, type RiskCode } from '../../analysis/risks.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import { useState } from '../../detectors/use-state.js';
import { Patch } from '../../edits/patch.js';
import { offer, type Rewrite, type Transform } from '../../engine/transform.js';

type Row = Pick<Rewrite, 'onRequest' | 'isAlternativeOnly'> & { text: string; codes?: RiskCode[] };

const toy = (name: string, table: Record<string, Row>): Transform => ({
  name,
  summary: 'A toy',
  rules: [useState],
  rewrite(evidence) {
    const { initial } = evidence as { initial: t.Node };
    const row = table[textOf(initial)];
    if (!row) return undefined;
    const { text, codes = [], ...marks } = row;
    const patch = new Patch();
    patch.replace(initial, text);
    return {
      ...offer(
        patch,
        [],
        codes.map((code) => risk(code, initial, code)),
      ),
      ...marks,
    };
  },
});

export const transforms = [
  toy('lazy-init', {
    'cooked()': { text: '"served"' },
    'asked()': { text: '"requested"', onRequest: 'It only moves the finding.' },
    'either()': { text: '"usual"' },
    'risky()': { text: '"risked"', codes: ['impure', 'can-throw'] },
  }),
  toy('setter-name', {
    'raw()': { text: 'cooked()' },
    'either()': { text: '"other"', isAlternativeOnly: true },
  }),
];
