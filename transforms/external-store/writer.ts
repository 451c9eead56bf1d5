/** What both rewrites to `useSyncExternalStore` write. */
import type * as t from '@babel/types';
import { quote } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import type { State } from '../../analysis/react/hooks.js';
import type { Risk } from '../../analysis/risks.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { childHolding, parentOf } from '../../analysis/syntax/tree.js';
import { callCode, fitsOnLine } from '../../edits/code.js';
import { Excerpts } from '../../edits/excerpts.js';
import { indentOf } from '../../edits/layout.js';
import { Patch } from '../../edits/patch.js';
import { soleStatementOf } from '../../edits/statements.js';
import { styleOf, type Style } from '../../edits/style.js';
import { decline, isDeclined, offer, type Outcome } from '../../engine/transform.js';
import { redeclare } from '../state-effects/redeclare.js';
import { spellType, typeOfState } from '../state-effects/state-type.js';

export class StoreWriter {
  readonly patch = new Patch();
  readonly excerpts: Excerpts;
  readonly style: Style;
  readonly indent: string;
  readonly #hoisted: string[] = [];
  readonly #lines: string[] = [];

  constructor(
    readonly from: StateEffect,
    readonly state: State,
  ) {
    this.excerpts = new Excerpts(state.owner.file);
    this.style = styleOf(state.owner.file);
    this.indent = indentOf(from.statement);
  }

  /** Declares something above the component, and gives its name. */
  hoist(wanted: string, write: (name: string) => string): string {
    const { program } = this.excerpts.file;
    const name = this.patch.freshName(program, wanted);
    const component = childHolding(program, this.from.statement) as t.Node;
    this.patch.insertBefore(component, write(name), { blankLine: true });
    this.#hoisted.push(name);
    return name;
  }

  /** Adds `const name = hook(…)`. If it `hugs` a first argument with a block, that stays on its line. */
  declare(name: string, hook: string, args: readonly string[], { hugs = false } = {}): void {
    const { style, indent } = this;
    const head = `const ${name} = ${hook}`;
    const oneLine = callCode(style, head, ...args) + style.semi;
    // As Prettier does, several functions get a line each.
    const isShort =
      args.filter((it) => it.includes('=>')).length < 2 && fitsOnLine(style, indent, oneLine);
    const next = `\n${indent}${style.indent}`;
    const spread = `${head}(${next}${args.join(`,${next}`)}${style.trailingComma}\n${indent})${style.semi}`;
    this.#lines.push(hugs || isShort ? oneLine : spread);
  }

  /** Puts the hook, with these arguments, in the place of the state and the effect. */
  offer(args: readonly string[], risks: readonly Risk[], project: Project): Outcome {
    const { from, state, patch, excerpts, indent } = this;
    const declaration = soleStatementOf(state.declarator);
    if (!declaration || !state.value || parentOf(declaration) !== from.block) {
      return decline(
        `Declare ${quote(state.name)} by a \`const [value, setValue]\` of its own first.`,
      );
    }
    const known = typeOfState(state);
    const type = known && typeof known.source !== 'string' ? `<${spellType(known, excerpts)}>` : '';
    this.declare(state.name, patch.react('useSyncExternalStore', from.effect.call) + type, args);
    const code = this.#lines.join(`\n${indent}`);
    const moved = redeclare(from, [declaration], { code, patch, excerpts }, project);
    if (isDeclined(moved)) return moved;
    return offer(
      patch,
      [state.owner.fn, ...this.#hoisted, ...moved.losing.map(({ id }) => id)],
      risks,
    );
  }
}
