/** The state that holds the previous dependencies, the test against it, and its update. */
import type * as t from '@babel/types';
import { capitalize } from '../../analysis/phrases.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import {
  arrayCode,
  arrowCode,
  bracedCode,
  callCode,
  fitsOnLine,
  objectCode,
} from '../../edits/code.js';
import { bindsOf, inside } from '../../edits/conditions.js';
import { indentOf } from '../../edits/layout.js';
import type { Patch } from '../../edits/patch.js';
import { styleOf, type Style } from '../../edits/style.js';
import type { FirstRun } from './first-run.js';
import { testAbove } from './shared-block.js';
import type { Trigger } from './triggers.js';

export interface Comparison {
  declarations: string[];
  /** The block runs if any of these holds. */
  tests: string[];
  updates: string[];
  /** The names that it declares. */
  names: string[];
  /** The previous value of each trigger. */
  previous: string[];
}

/** With more dependencies than this, one state holds them all. */
const MOST_SEPARATE_STATES = 2;

const WIDTH_OF_DECLARATION = 'const [prevPageSources, setPrevPageSources] = useState();'.length;

type Spelled = Trigger & { code: string };

const typeOf = ({ code }: Spelled): string =>
  /^[\w$.]+$/.test(code) ? `typeof ${code}` : 'unknown';

class Writer {
  readonly result: Comparison = {
    declarations: [],
    tests: [],
    updates: [],
    names: [],
    previous: [],
  };
  readonly #style: Style;
  readonly #indent: string;

  constructor(
    readonly own: StateEffect,
    readonly patch: Patch,
  ) {
    this.#style = styleOf(own.effect.owner.file);
    this.#indent = indentOf(own.statement);
  }

  #name(...candidates: [string, ...string[]]): string {
    const name = this.patch.freshName(this.own.effect.owner.fn, ...candidates);
    this.result.names.push(name);
    return name;
  }

  /** Declares `prevX`; if another block has that name, `prevXForState`. */
  #declare(
    name: string,
    type: string | undefined,
    initial: (indent: string) => string[],
  ): { value: string; setter: string } {
    const style = this.#style;
    const indent = this.#indent;
    const { effect, states } = this.own;
    const base = `prev${capitalize(name)}`;
    const value = this.#name(base, ...states.map((state) => `${base}For${capitalize(state.name)}`));
    const setter = this.#name(`set${capitalize(value)}`);
    const callee =
      this.patch.react('useState', states[0]?.call ?? effect.call) +
      (type && effect.owner.file.isTypeScript ? `<${type}>` : '');
    const head = `const ${arrayCode(style, [value, setter])} =`;
    const call = callCode(style, callee, ...initial(indent)) + style.semi;
    const fits = fitsOnLine(style, indent, `${head} ${call}`.split('\n')[0] as string);
    this.result.declarations.push(
      fits || call.includes('\n') ? `${head} ${call}` : `${head}\n${indent}${style.indent}${call}`,
    );
    return { value, setter };
  }

  #test({ code, mayBeNaN }: Spelled, previous: string): void {
    const style = this.#style;
    this.result.previous.push(previous);
    this.result.tests.push(
      mayBeNaN
        ? `!${style.pad}${callCode(style, 'Object.is', code, previous)}`
        : `${code} !== ${previous}`,
    );
  }

  spell(trigger: Trigger): Spelled {
    const code = { text: textOf(trigger.node), binds: bindsOf(trigger.node) };
    if (!trigger.isComputed) return { ...trigger, code: inside('!', code, this.#style) };
    const name = this.#name(trigger.name);
    this.result.declarations.push(
      `const ${name} = ${inside('value', code, this.#style)}${this.#style.semi}`,
    );
    return { ...trigger, name, code: name };
  }

  separately(trigger: Spelled, startsUnset: boolean): void {
    const style = this.#style;
    const stored = trigger.isFunction ? arrowCode(style, [], trigger.code) : trigger.code;
    const type = typeOf(trigger);
    const { value, setter } = this.#declare(trigger.name, startsUnset ? type : undefined, () =>
      startsUnset ? [] : [stored],
    );
    this.#test(trigger, value);
    this.result.updates.push(callCode(style, setter, stored) + style.semi);
  }

  together(triggers: readonly Spelled[], startsUnset: boolean): void {
    const style = this.#style;
    const keys: string[] = [];
    for (const { name } of triggers) {
      keys.push(keys.includes(name) ? `${name}${keys.length + 1}` : name);
    }
    const fields = triggers.map(({ code }, index) =>
      code === keys[index] ? code : `${keys[index]}: ${code}`,
    );
    const object = (indent: string, taken: number): string =>
      objectCode(style, indent, fields, taken);
    const types = triggers.map((trigger, index) => `${keys[index]}: ${typeOf(trigger)}`);
    const type = startsUnset ? bracedCode(style, types, '; ') : undefined;
    const name =
      triggers.length > 2 ? `${this.own.states[0]?.name}Sources` : keys.map(capitalize).join('And');
    const { value, setter } = this.#declare(name, type, (indent) =>
      startsUnset ? [] : [object(indent, WIDTH_OF_DECLARATION)],
    );
    if (startsUnset) this.result.tests.push(`!${style.pad}${value}`);
    triggers.forEach((trigger, index) => this.#test(trigger, `${value}.${keys[index]}`));
    this.result.updates.push(
      callCode(style, setter, object(this.#indent + style.indent, setter.length + 3)) + style.semi,
    );
  }
}

/** A value that a block above `at` tracks already needs no second previous value. */
export function comparisonFor(
  own: StateEffect,
  triggers: readonly Trigger[],
  firstRun: FirstRun,
  at: t.Node,
  patch: Patch,
): Comparison {
  const writer = new Writer(own, patch);
  const mayBorrow = firstRun.kind === 'folded' && !own.memory;
  const borrowed = triggers.map(({ node }) => (mayBorrow ? testAbove(node, at, own) : undefined));
  writer.result.tests.push(...borrowed.flatMap((test) => (test ? textOf(test) : [])));
  const spelled = triggers.filter((_, index) => !borrowed[index]).map((it) => writer.spell(it));
  const unset = firstRun.kind === 'kept' ? firstRun.unset : undefined;
  if (spelled.length > MOST_SEPARATE_STATES || (firstRun.kind === 'kept' && !unset)) {
    writer.together(spelled, firstRun.kind === 'kept');
  } else for (const trigger of spelled) writer.separately(trigger, trigger.node === unset?.node);
  return writer.result;
}
