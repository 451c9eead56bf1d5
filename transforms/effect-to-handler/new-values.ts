/** How a site spells the value that it gives a state, so that the effect's body can read it. */
import type * as t from '@babel/types';
import { capitalize, quote } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import { definitionOf } from '../../analysis/react/components.js';
import { isInDependencyList } from '../../analysis/react/dependencies.js';
import { functionOf, type State } from '../../analysis/react/hooks.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import {
  bindingOf,
  isConstant,
  lookUp,
  referencesIn,
  type Binding,
} from '../../analysis/syntax/bindings.js';
import { memberPathOf } from '../../analysis/syntax/members.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import { blockAround } from '../../analysis/syntax/statements.js';
import {
  callOfCallee,
  contains,
  enclosingFunction,
  isFunction,
  isMember,
  parentOf,
  returnedValuesOf,
  spanOf,
  unwrap,
} from '../../analysis/syntax/tree.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { callCode } from '../../edits/code.js';
import type { Excerpts } from '../../edits/excerpts.js';
import { isNameFree, replacingName } from '../../edits/names.js';
import type { Patch } from '../../edits/patch.js';
import { styleOf } from '../../edits/style.js';
import { spellType, typeOfState } from '../state-effects/state-type.js';
import { statementsOf } from './branches.js';
import { callbackDependenciesOf } from './handlers.js';
import type { Reaction } from './reaction.js';
import type { Setting, Site } from './sites.js';

export interface Context {
  reaction: Reaction;
  /** The states that go too, because only the effect read them. */
  dropped: readonly State[];
  patch: Patch;
  excerpts: Excerpts;
  /** Collects the caveats that show only while the code is written. */
  caveats: string[];
}

interface Updater {
  /** Its parameter. */
  old: Binding | undefined;
  result: t.Node;
}

/** The argument, if it is a function that only returns an expression. */
export function plainUpdaterOf({ call }: Setting): Updater | undefined {
  const [fn] = call.arguments;
  if (fn?.type !== 'ArrowFunctionExpression') return undefined;
  if (!fn.params.every(({ type }) => type === 'Identifier')) return undefined;
  const [result] = statementsOf(fn.body).length === 1 ? returnedValuesOf(fn) : [];
  const isPlain =
    result && (result === fn.body || parentOf(parentOf(result) ?? result) === fn.body);
  return isPlain ? { old: bindingOf(fn.params[0]), result } : undefined;
}

/** `useCallback((value) => setName(value), [])` passes on whatever a setter can be given. */
function standsInForSetter(argument: t.Node): boolean {
  const { id, declaration } = bindingOf(argument) ?? {};
  if (!id || !isFunction(declaration) || !declaration.params.includes(id)) return false;
  if (id.typeAnnotation) return /SetStateAction|=>/.test(textOf(id.typeAnnotation));
  const isOnlyStatement =
    declaration.body.type !== 'BlockStatement' || declaration.body.body.length === 1;
  const isHandedOn = definitionOf(declaration).binding?.references.some(
    (it) => !callOfCallee(it) && !isInDependencyList(it),
  );
  return !!callbackDependenciesOf(declaration) && isOnlyStatement && !!isHandedOn;
}

/** Why the new value can't be had in the handler. */
export function obstacleToValue(setting: Setting, project: Project): string | undefined {
  const { state, call } = setting;
  const [argument] = call.arguments;
  const updater = plainUpdaterOf(setting);
  const old = updater?.old;
  const seesState = (use: t.Node): boolean => {
    const meant = lookUp(state.name, use);
    return (meant === old ? lookUp(state.name, call) : meant) === state.value;
  };
  if (!state.value || !(old?.references ?? []).every(seesState)) {
    return `${quote(state.name)} does not name the state's value where ${quote(call.callee)} is called; rename it first.`;
  }
  if (!argument) return undefined;
  if (updater) {
    // `setFormat(() => format)` is how a function is stored.
    const { possible, isComplete } = kindsOf(updater.result, project);
    const mayBeFunction = possible.has('function') || (!old && !isComplete);
    return mayBeFunction
      ? `${quote(call)} may store a function; move the effect's body by hand.`
      : undefined;
  }
  const mayBeUpdater =
    argument.type === 'SpreadElement' ||
    functionOf(argument) ||
    kindsOf(argument, project).possible.has('function') ||
    standsInForSetter(argument);
  if (!mayBeUpdater) return undefined;
  return `${quote(call)} may be given an updater, whose result the handler never sees; compute the next value there first.`;
}

export function typeCodeOf(state: State, { excerpts }: Context): string | undefined {
  if (!excerpts.file.isTypeScript) return undefined;
  const type = typeOfState(state);
  return type ? spellType(type, excerpts) : `typeof ${state.name}`;
}

export const nextNameOf = ({ name }: { name: string }): string => `next${capitalize(name)}`;

/** Can the argument be written again wherever the body reads the state? */
function isRepeatable(
  { state, statement }: Setting,
  argument: t.Node,
  site: Site,
  { reaction }: Context,
): boolean {
  const { callback } = reaction;
  const { root, isExact } = memberPathOf(argument);
  if (/^(String|Numeric|Boolean|Null)Literal$/.test(argument.type)) return true;
  if (root.type !== 'Identifier' || !isExact || argument !== unwrap(argument)) return false;
  const binding = bindingOf(root);
  const isRedeclared = referencesIn(callback).some(
    (it) => it.binding.name === root.name && contains(callback, it.binding.id),
  );
  if (isRedeclared || (binding && !isConstant(binding))) return false;
  if (!isMember(argument) || site.knowledge.get(state)) return true;
  const [only, second] = usesOf(state).reads.filter((read) => contains(callback, read));
  return statement === site.last && !second && (!only || enclosingFunction(only) === callback);
}

interface NewValue {
  spelling: string;
  /** What takes the place of the setter's statement, if it changes. */
  lines?: string[];
}

export function newValueOf(
  setting: Setting,
  site: Site,
  indent: string,
  context: Context,
): NewValue {
  const { state, call, statement } = setting;
  const { patch, excerpts, reaction, dropped } = context;
  const style = styleOf(excerpts.file);
  const isDropped = dropped.includes(state);
  const [argument] = call.arguments;
  if (!argument || isRepeatable(setting, argument, site, context)) {
    return {
      spelling: argument ? excerpts.take(argument, indent) : 'undefined',
      lines: isDropped ? [] : undefined,
    };
  }

  const updater = plainUpdaterOf(setting);
  const oldValues = updater?.old?.references ?? [];
  const value = updater?.result ?? argument;
  const code = excerpts.take(
    value,
    indent,
    oldValues.map((it) => replacingName(it, state.name)),
  );

  const candidates = [nextNameOf(state), `new${capitalize(state.name)}`];
  const [free = nextNameOf(state)] = candidates.filter((it) => isNameFree(it, reaction.callback));
  const block = blockAround(statement);
  const inheritsName =
    isDropped &&
    lookUp(state.name, statement) === state.value &&
    usesOf(state).setters.filter((it) => contains(block, it)).length === 1;
  const name = inheritsName ? state.name : patch.freshName(block, free);
  // Outside the setter's parentheses, a literal no longer takes its type from the state.
  const needsType =
    /^(Object|Array|Conditional)Expression$/.test(value.type) &&
    typeof typeOfState(state)?.source !== 'string';
  const type = needsType ? typeCodeOf(state, context) : undefined;
  const comments = excerpts.takeCommentsLeftIn([spanOf(statement)], indent);
  const declaration = `${comments}const ${name}${type ? `: ${type}` : ''} = ${code}${style.semi}`;
  const setter = callCode(style, textOf(call.callee), name) + style.semi;
  return { spelling: name, lines: isDropped ? [declaration] : [declaration, setter] };
}
