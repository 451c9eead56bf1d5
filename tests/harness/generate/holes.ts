/** Fills the holes of the pieces that belong to one state. `grammar/piece.ts` lists them. */
import type { Choices, Table } from './choices.js';
import type { Input } from './grammar/inputs.js';
import type { Type } from './grammar/piece.js';
import { PROPS, TYPES } from './grammar/values.js';
import { asOperand, mentions } from './text.js';

export interface Value {
  name: string;
  type: Type;
}

export interface Surroundings {
  state: Value;
  /** The states that are declared before it. */
  earlier: readonly Value[];
  input?: Input;
  /** A string that the state's initial value is made of. */
  initial?: string;
}

const PROP_VALUES = Object.entries(PROPS).flatMap(([name, { type }]) =>
  type ? { name, type } : [],
);
const TRIGGERS = ['term', 'code', 'count', 'active', 'items', 'user', 'user?.id'];

const DEPENDENCIES: Table<(exact: string[], trigger: string) => string[]> = {
  'exact dependencies': (exact) => exact,
  'extra dependency': (exact, trigger) => [...new Set([...exact, trigger])],
  'missing dependency': (exact) => exact.slice(1),
  'serialized dependency': (exact) =>
    exact.map((it) => (it === 'items' ? 'JSON.stringify(items)' : it)),
  'length as a dependency': (exact) => exact.map((it) => (it === 'items' ? 'items.length' : it)),
  'id as a dependency': (exact) => exact.map((it) => (it === 'user' ? 'user?.id' : it)),
};

export const convert = (form: string, code: string): string =>
  form.replace('@', () => (form.startsWith('@.') ? asOperand(code) : code));

export class Holes {
  #last = '';

  constructor(
    private readonly choices: Choices,
    private readonly around: Surroundings,
  ) {}

  /** `place` names the decisions, and `report` is the function that tells the outside. */
  fill(template: string, place: string, report: string): string {
    const { state, initial } = this.around;
    const facts = TYPES[state.type];
    let count = 0;
    const text = template.replace(/#(?!deps)([a-z]+)/g, (mark, hole: string, at: number) => {
      const name = `${place} ${count++}`;
      const isWhole = /^(\(\)|=;)$/.test(
        template.slice(0, at).trimEnd().slice(-1) + template[at + mark.length],
      );
      const placed = (code: string): string => (isWhole ? code : asOperand(code));
      switch (hole) {
        case 'type':
          return facts.written;
        case 'report':
          return report;
        case 'trigger':
          return this.#trigger;
        case 'shown':
          return convert(facts.shown, state.name);
        case 'initial':
          return initial ? convert(facts.parsed, initial) : facts.initial;
        case 'other':
          return facts.other;
        case 'again':
          return placed(this.#last);
        case 'same':
        case 'first':
          return placed((this.#last = this.#expression(state.type, name, hole === 'same')));
        default:
          return placed(this.#expression(hole as Type, name, true));
      }
    });
    return text.replace(/(useEffect\((?:(?!useEffect\()[^])*?)#deps/g, (_, effect: string) => {
      return `${effect}[${this.#dependenciesOf(effect, `${place} dependencies`).join(', ')}]`;
    });
  }

  get #trigger(): string {
    const { state, earlier, input } = this.around;
    const name = `${state.name} trigger`;
    if (input?.dependency && this.choices.chance(`${name} is the input`, 0.7)) {
      return input.dependency;
    }
    return this.choices.item(name, [...TRIGGERS, ...earlier.map((it) => it.name)], 0.7);
  }

  #dependenciesOf(effect: string, name: string): string[] {
    const { state, earlier, input } = this.around;
    const names = [...Object.keys(PROPS), ...[...earlier, state].map((it) => it.name)];
    const all = new Set([...names, input?.dependency ?? []].flat());
    const exact = [...all].filter((it) => mentions(effect, it));
    return this.choices.entry(name, DEPENDENCIES, 0.25)(exact, this.#trigger);
  }

  #expression(type: Type, name: string, isInEffect: boolean, depth = 0): string {
    const { earlier, input } = this.around;
    const form = this.choices.item(
      `${name} form`,
      ['', ...TYPES[type].forms],
      [0.6, 0.15][depth] ?? 0,
    );
    if (form) {
      return form.replace(/#([a-z]+)/g, (_, hole: Type, at: number) =>
        asOperand(this.#expression(hole, `${name} ${at}`, isInEffect, depth + 1)),
      );
    }
    const mayUseInput = input?.value && (isInEffect || !input.needsCommit);
    if (mayUseInput && this.choices.chance(`${name} is the input`, 0.75)) {
      return convert(TYPES[type].parsed, input.value ?? '');
    }
    const values = [...PROP_VALUES, ...earlier].filter((it) => it.type === type);
    return this.choices.item(name, values).name;
  }
}
