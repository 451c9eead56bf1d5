/** The props of a generated component, and the expressions that are made of them. */
import type { Table } from '../choices.js';
import type { Type } from './piece.js';

interface Prop {
  declared: string;
  /** Set if expressions may use it as it is. */
  type?: Type;
  fallback?: string;
  values: string[];
}

const ADA = "{ id: 1, name: 'Ada' }";

export const PROPS: Table<Prop> = {
  term: { declared: 'string', type: 'string', values: ["'oak'", "'Elm tree'", "''", "'7'"] },
  code: { declared: 'string', type: 'string', values: ["'a'", "'b'", "'c'"] },
  count: { declared: 'number', type: 'number', values: ['3', '0', '1', '12'] },
  limit: { declared: 'number', type: 'number', values: ['2', '5', '0'] },
  active: { declared: 'boolean', type: 'boolean', values: ['true', 'false'] },
  items: {
    declared: 'string[]',
    type: 'list',
    values: ["['pear', 'fig']", '[]', "['oak']", "['pear', 'fig', 'a']", "['fig', 'pear']"],
  },
  slides: { declared: 'string[]', values: ["['one', 'two']", "['only']", "['x', 'y', 'z']"] },
  tags: { declared: 'string[]', fallback: '[]', values: ['undefined', "['new']", '[]'] },
  user: {
    declared: '{ id: number; name: string } | null',
    values: [ADA, 'null', "{ id: 2, name: 'Bo' }", "{ id: 1, name: 'Ada L' }", 'null'],
  },
  books: {
    declared: 'Record<string, { title: string }>',
    values: ["{ a: { title: 'Emma' } }", "{ a: { title: 'Emma' }, b: { title: 'Kim' } }", '{}'],
  },
  // Only a generated parent passes one.
  hand: { declared: '{ readonly names: string[] }', values: ['undefined'] },
  onChange: { declared: '(value: string) => void', values: ['() => {}'] },
};

interface TypeFacts {
  written: string;
  initial: string;
  other: string;
  /** From the type to a string, and from a string to the type. */
  shown: string;
  parsed: string;
  /** Each hole is an operand. */
  forms: string[];
}

export const TYPES: Record<Type, TypeFacts> = {
  string: {
    written: 'string',
    initial: "''",
    other: "'mine'",
    shown: '@',
    parsed: '@',
    forms: [
      "#string + '-' + #string",
      '#string.toUpperCase()',
      '#string.trim().slice(0, 2)',
      "#boolean ? #string : 'none'",
      "#string || 'empty'",
      "user?.name ?? 'guest'",
      "books[#string]?.title ?? ''",
      "#list.join('+')",
      "#list[0] ?? 'none'",
      'String(#number)',
    ],
  },
  number: {
    written: 'number',
    initial: '0',
    other: '9',
    shown: 'String(@)',
    parsed: '@.length',
    forms: [
      '#number + 1',
      '#number * #number',
      'Math.min(#number, #number)',
      '#list.length',
      '#string.length',
      '#boolean ? #number : -1',
      '#list.reduce((sum, it) => sum + it.length, 0)',
      'user?.id ?? 0',
      '#number / #number',
    ],
  },
  boolean: {
    written: 'boolean',
    initial: 'false',
    other: 'true',
    shown: 'String(@)',
    parsed: '@.length > 2',
    forms: [
      '!#boolean',
      '#number > 2',
      "#string !== ''",
      '#list.includes(#string)',
      '#boolean && #boolean',
      'user !== null',
    ],
  },
  list: {
    written: 'string[]',
    initial: '[]',
    other: "['mine']",
    shown: '@.join()',
    parsed: '[@]',
    forms: [
      '#list.filter((it) => it !== #string)',
      '#list.map((it) => it + #string)',
      '[...#list].sort()',
      '#list.slice(0, #number)',
      "#string.split(' ')",
      '[#string, ...#list]',
    ],
  },
};
