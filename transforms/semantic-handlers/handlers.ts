/** Writes the handlers that take a setter's place: an arrow, or a `useCallback` if it must last. */
import type * as t from '@babel/types';
import { memoize } from '../../analysis/memoize.js';
import { capitalize } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import type { TypeMember } from '../../analysis/props/group.js';
import { objectionToHandler, placeForHook } from '../../analysis/props/handler-place.js';
import { meaningOf, usesValue, type Intent } from '../../analysis/props/intents.js';
import {
  acceptedTypeOf,
  genericAround,
  isPlainType,
  typeTextOf,
} from '../../analysis/props/signatures.js';
import type { State } from '../../analysis/react/hooks.js';
import { isLintRuleOn } from '../../analysis/react/lint-rules.js';
import { bindingOf, constantValueOf, lookUp } from '../../analysis/syntax/bindings.js';
import { textOf, type SourceFile } from '../../analysis/syntax/source-file.js';
import { closest, isTypeWrapper, parentOf, spanOf } from '../../analysis/syntax/tree.js';
import { arrayCode, arrowCode, callCode, fitsOnLine, parenthesized } from '../../edits/code.js';
import { indentOf, spanWithComments } from '../../edits/layout.js';
import type { Patch } from '../../edits/patch.js';
import { styleOf, type Style } from '../../edits/style.js';
import { isDeclined, type Declined } from '../../engine/transform.js';
import { updateDependencies } from './dependencies.js';
import { nameForValue, namesForHandler } from './names.js';
import type { Pending } from './rename.js';

export interface Need {
  state: State;
  /** The setter, where it is passed. */
  setter: t.Node;
  prop: string;
  /** Without one, the handler passes its argument on. */
  intent?: Intent;
  /** Something may notice if the handler is new in each render. */
  isCompared: boolean;
  /** The declarations of the prop, and whether they are about to lose their updaters. */
  members: readonly TypeMember[];
  dropsUpdaters?: boolean;
}

const habitsOf = memoize(({ text, isTypeScript }: SourceFile) => ({
  endsCallsWithComma: /,\s*\n\s*\)/.test(text),
  typesResults: isTypeScript && /\): void =>/.test(text) && !/=\{\(\w*\) =>/.test(text),
}));

/** The setter's argument for an intent. `operand` names the state, or the updater's parameter. */
function argumentFor(intent: Intent, style: Style, operand: string): string {
  const meaning = meaningOf(intent);
  const steps = {
    toggle: `!${style.pad}${operand}`,
    increment: `${operand} + 1`,
    decrement: `${operand} - 1`,
  };
  if (meaning === 'toggle' || meaning === 'increment' || meaning === 'decrement') {
    return usesValue(intent) ? steps[meaning] : arrowCode(style, [operand], steps[meaning]);
  }
  return meaning.replace(/^=/, '').replaceAll("'", style.quote);
}

const isOwnName = ({ state, setter }: Need): boolean =>
  !!state.setter && bindingOf(setter) === state.setter;

/** The type of the handler's parameter, if it need not be the setter's whole signature. */
function plainTypeOf(need: Need): string | undefined {
  const { state, members, dropsUpdaters } = need;
  const text = isOwnName(need) ? typeTextOf(state) : undefined;
  const isPlain = (member: TypeMember): boolean =>
    isPlainType(acceptedTypeOf(member), text?.match(/[\w$]+/g) ?? []);
  return dropsUpdaters || (members.length > 0 && members.every(isPlain)) ? text : undefined;
}

/** Does the prop give a type to an arrow's parameter? A generic one may take it from the setter. */
const isTypedByProp = ({ members }: Need): boolean =>
  members.length > 0 && members.every((it) => acceptedTypeOf(it) && !genericAround(it));

/** Hands out one `useCallback` for each state and intent, so that equal props stay equal. */
export class Handlers {
  readonly #declared = new Map<string, { need: Need; name: string; anchor: t.Node }>();

  constructor(
    private readonly patch: Patch,
    private readonly project: Project,
  ) {}

  /** The names of the new handlers, each with its owner. */
  get claims(): string[] {
    return [...this.#declared.values()].map(
      (it) => `${it.name} at ${spanOf(it.need.state.owner.fn).start}`,
    );
  }

  #needsHook(need: Need): boolean {
    const { file } = need.state.owner;
    const lacksType = file.isTypeScript && !isTypedByProp(need) && !plainTypeOf(need);
    return (
      need.isCompared ||
      (!need.intent && (need.state.isCustom || lacksType)) ||
      isLintRuleOn('jsx-no-bind', file, this.project)
    );
  }

  objectionTo(need: Need): Declined | undefined {
    const place = this.#needsHook(need) ? placeForHook(need.state, need.setter) : undefined;
    return objectionToHandler(need.setter) ?? (isDeclined(place) ? place : undefined);
  }

  /**
   * Each list holds the needs of one setter, to which there is no objection. Returns what to pass
   * in each setter's place.
   */
  write(lists: readonly Need[][]): Pending {
    const replacements = lists.map((needs) => ({
      ...(needs[0] as Need),
      handlers: needs.map((need) => this.#codeFor(need)),
    }));
    this.#declare();
    updateDependencies(
      replacements.filter((it) => this.#needsHook(it)),
      this.patch,
    );
    return new Map(replacements.map((it) => [it.setter, it.handlers]));
  }

  #codeFor(need: Need): string {
    const { state, setter, intent, prop } = need;
    if (!this.#needsHook(need)) return this.#inline(need);

    const anchor = placeForHook(state, setter) as t.Node;
    const key = [state.owner.file.path, spanOf(state.call).start, intent, textOf(setter)].join();
    const twin = this.#declared.get(key);
    if (twin && spanOf(anchor).start < spanOf(twin.anchor).start) twin.anchor = anchor;
    if (twin) return twin.name;

    const candidates = namesForHandler(state, intent, prop);
    const existing = candidates.find((name) => this.#isAlreadyThere(name, need));
    if (existing) return existing;
    const name = this.patch.freshName(state.owner.fn, ...candidates);
    this.#declared.set(key, { need, name, anchor });
    return name;
  }

  /** Writes the declarations, set apart by a blank line if the code around them is. */
  #declare(): void {
    let previous: { anchor: t.Node; code: string } | undefined;
    for (const { need, name, anchor } of this.#declared.values()) {
      const { file } = need.state.owner;
      const code = `const ${name} = ${this.#callback(need, name)}${styleOf(file).semi}`;
      const above = previous?.anchor === anchor ? previous.code : textOf(anchor);
      const joinsOneLiners = above.includes('useCallback') && !(above + code).includes('\n');
      const isAiry = /^[ \t]*\r?\n[ \t]*\r?\n/.test(file.text.slice(spanWithComments(anchor).end));
      this.patch.insertAfter(anchor, code, { blankLine: isAiry && !joinsOneLiners });
      previous = { anchor, code };
    }
  }

  /** The same handler, as an earlier rewrite left it, and declared by the time that it is needed. */
  #isAlreadyThere(name: string, need: Need): boolean {
    const value = constantValueOf(lookUp(name, need.setter));
    const bare = (code: string): string => code.replace(/\s+|,(?=\s*\))/g, '');
    const isHoisted = closest(
      need.setter,
      (it) => it.type === 'FunctionDeclaration' && it !== need.state.owner.fn,
    );
    if (!value || isHoisted || spanOf(value).end > spanOf(need.setter).start) return false;
    return bare(textOf(value)) === bare(this.#callback(need, name));
  }

  /** The handler's parameter, if it has one, and its body. */
  #parts(need: Need, type: string | undefined): { parameters: string[]; body: string } {
    const { state, setter, intent } = need;
    const { file } = state.owner;
    const style = styleOf(file);
    const call = (argument: string): string => callCode(style, textOf(setter), argument);
    const mayShadow = !isLintRuleOn('no-shadow', file, this.project);
    const pick = (name: string): string =>
      !lookUp(name, setter) || (mayShadow && name !== textOf(setter).replace(/\W.*/, ''))
        ? name
        : `next${capitalize(name)}`;
    if (intent) {
      const operand = usesValue(intent) ? state.name : pick('prev');
      return { parameters: [], body: call(argumentFor(intent, style, operand)) };
    }
    // A custom hook's setter may take more than a value.
    const value = state.isCustom ? `...${pick('args')}` : pick(nameForValue(textOf(setter)));
    return { parameters: [type ? `${value}: ${type}` : value], body: call(value) };
  }

  #inline(need: Need): string {
    const { file } = need.state.owner;
    const style = styleOf(file);
    const type = file.isTypeScript && !isTypedByProp(need) ? plainTypeOf(need) : undefined;
    const { parameters, body } = this.#parts(need, type);
    const arrow =
      habitsOf(file).typesResults && !need.state.isCustom
        ? `${parenthesized(style, ...parameters)}: void => ${body}`
        : arrowCode(style, parameters, body);
    const parent = parentOf(need.setter);
    return parent?.type === 'LogicalExpression' || isTypeWrapper(parent)
      ? parenthesized(style, arrow)
      : arrow;
  }

  #callback(need: Need, name: string): string {
    const { state, setter, intent } = need;
    const { file } = state.owner;
    const style = styleOf(file);
    const indent = indentOf(parentOf(state.declarator ?? state.call) as t.Node);
    const type = file.isTypeScript ? plainTypeOf(need) : undefined;
    const needsSignature = file.isTypeScript && !intent && !type;
    const signature = needsSignature ? `<${style.pad}typeof ${textOf(setter)}${style.pad}>` : '';
    const hook = this.patch.react('useCallback', state.call) + signature;
    const { parameters, body } = this.#parts(need, type);
    const mayChange = state.isCustom || (setter.type === 'Identifier' && !isOwnName(need));
    const list = arrayCode(style, [
      ...(usesValue(intent) ? [state.name] : []),
      ...(mayChange ? [textOf(setter)] : []),
    ]);

    const arrow = arrowCode(style, parameters, body);
    const oneLine = callCode(style, hook, arrow, list);
    if (fitsOnLine(style, indent, `const ${name} = ${oneLine}${style.semi}`)) return oneLine;
    const inner = `\n${indent}${style.indent}`;
    return `${hook}(${inner}${arrow},${inner}${list}${habitsOf(file).endsCallsWithComma ? ',' : ''}\n${indent})`;
  }
}
