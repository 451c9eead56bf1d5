/** Whether the owner of a state can make a child's changes itself, told only that one is due. */
import type * as t from '@babel/types';
import { componentBehind } from '../project/components.js';
import { originOf } from '../project/origins.js';
import type { Project } from '../project/project.js';
import type { Chain } from '../props/chain.js';
import type { Group } from '../props/group.js';
import {
  intentOf,
  isConstantIntent,
  meaningOf,
  operandOf,
  usesValue,
  type Intent,
  type Meaning,
} from '../props/intents.js';
import { isNothing } from '../props/keys.js';
import { acceptedTypeOf, isReplaceable, typeTextOf } from '../props/signatures.js';
import { isInTest } from '../props/tests.js';
import { isHookCall } from '../react/api.js';
import { functionOf, type State } from '../react/hooks.js';
import {
  givenValueOf,
  hasSpread,
  isDomElement,
  passOf,
  valueOfEntry,
} from '../react/passed-props.js';
import { propOfRead, propUsesOf } from '../react/prop-uses.js';
import { stateOfSetter } from '../react/state-uses.js';
import { bindingOf, isConstant, lookUp } from '../syntax/bindings.js';
import { textOf } from '../syntax/source-file.js';
import {
  closest,
  isCall,
  isMember,
  parentOf,
  unwrap,
  withWrappers,
  type Call,
} from '../syntax/tree.js';
import { annotationOf } from '../syntax/types.js';
import { isContainer } from '../values/flow/changes.js';
import { isSharedAndChanged } from '../values/purity/reads.js';

const ADMITTED_BY: Partial<Record<Meaning, RegExp>> = {
  true: /^boolean$/,
  false: /^boolean$/,
  toggle: /^boolean$/,
  increment: /^number$/,
  decrement: /^number$/,
  0: /^number$/,
  "''": /^string$/,
  '[]': /^[\w$.]+\[\]$/,
  '{}': /^Record<string, /,
  null: /^null$/,
  undefined: /^undefined$/,
};

/** Does the state's own type show that the intent compiles? */
function admits(state: State, intent: Meaning): boolean {
  const text = typeTextOf(state) ?? '';
  const isArithmetic = intent === 'increment' || intent === 'decrement';
  const options = isArithmetic || /[<({]/.test(text) ? [text] : text.split(/\s*\|\s*/);
  return options.some((option) => option === 'any' || ADMITTED_BY[intent]?.test(option));
}

/** A stand-in such as `() => {}`, which can't tell whether it is given arguments. */
function ignoresArguments(source: t.Node, project: Project): boolean {
  if (isNothing(source)) return true;
  if (isCall(source)) return /^((jest|vi)\.)?fn\(\)$/.test(textOf(source));
  const origin = originOf(source, project);
  if (origin.kind === 'package') return /\bnoop$/.test([origin.source, ...origin.path].join('.'));
  const fn = functionOf(source);
  const isAnnotated = !!annotationOf(bindingOf(source)?.id);
  return fn?.params.length === 0 && !isAnnotated && !textOf(fn).includes('arguments');
}

const isInHook = (node: t.Node): boolean => !!closest(node, isHookCall);

/** Is the setter passed right beside its own value, as `prop`, with nothing to override either? */
function travelsWithValue(
  setter: t.Node,
  prop: string,
  receiver: t.Node,
  project: Project,
): boolean {
  const value = stateOfSetter(setter)?.value;
  const element = passOf(setter)?.element;
  if (!value || !isConstant(value) || element?.type !== 'JSXOpeningElement') return false;
  const given = givenValueOf(element, prop);
  const isPlain = parentOf(setter)?.type === 'JSXExpressionContainer' && !hasSpread(element);
  // A wrapper around the element may clone it, and one around the component may change its props.
  const around = parentOf(parentOf(element) as t.Node);
  const isWrapped = around?.type === 'JSXElement' && !isDomElement(around.openingElement);
  if (isWrapped || componentBehind(element.name, project) !== receiver) return false;
  return isPlain && !isInHook(setter) && given !== true && bindingOf(given) === value;
}

/**
 * Does each call such as `setOpen(!open)` see the value that the owner's handler would? The handler
 * then changes whenever that value does, which no hook may notice.
 */
function ownerSeesSameValue(
  { groups, calls, sources, dependencies }: Chain,
  project: Project,
): boolean {
  const computing = calls.filter((call) => usesValue(intentOf(call)));
  const operands = computing.flatMap((call) => operandOf(call) ?? []);
  if (!operands[0]) return true;

  const [receiver, another] = groups.flatMap((group) => [...group.receivers]);
  const { fn, prop } = propOfRead(operands[0]) ?? {};
  if (!prop || !fn || fn !== receiver || another) return false;
  const { patterns, reads } = propUsesOf(fn, prop);
  const isAsGiven = ({ value }: t.ObjectProperty): boolean =>
    value.type === 'Identifier' && bindingOf(value)?.writes.length === 0;
  // A prop that served only these calls would be left behind unused.
  const staysInUse = reads.some((read) => !operands.includes(read));
  return (
    staysInUse &&
    operands.every((operand) => reads.includes(operand)) &&
    patterns.every(isAsGiven) &&
    dependencies.length === 0 &&
    !computing.some(isInHook) &&
    sources.every((source) => travelsWithValue(source, prop, fn, project))
  );
}

/** Does each component call all the new props, or hand them on to one that does? */
function allAreNeeded({ groups, calls }: Chain, count: number): boolean {
  const callsAll = ({ reads }: Group): boolean =>
    new Set(calls.filter((it) => reads.includes(unwrap(it.callee))).map(intentOf)).size === count;
  const needing = new Set(groups.filter(callsAll));
  for (const { entries } of needing) {
    const given = [...entries].map(valueOfEntry);
    for (const group of groups) {
      if (group.reads.some((it) => given.includes(it))) needing.add(group);
    }
  }
  return needing.size === groups.length;
}

/** Several intents need several props, which only a setter given by an attribute can become. */
const canSplit = (chain: Chain, count: number): boolean =>
  chain.tests.length === 0 &&
  chain.sources.every(stateOfSetter) &&
  [...chain.sources, ...chain.forwards].every(
    (it) => parentOf(it)?.type === 'JSXExpressionContainer',
  ) &&
  allAreNeeded(chain, count);

/** Can the owner write the constant of this call itself, and mean the same? */
function sharesConstant(call: Call, setter: t.Node, project: Project): boolean {
  const [argument] = call.arguments;
  if (!isMember(argument)) return true;
  const own = lookUp(textOf(argument.object), setter);
  const statement = own && parentOf(own.declaration);
  const isType = [own?.declaration, statement].some(
    (it) => it && 'importKind' in it && it.importKind === 'type',
  );
  if (!own || isType) return false;
  const [ours, theirs] = [own.id, argument.object].map((it) => originOf(it, project));
  if (ours?.kind !== 'binding' || theirs?.kind !== 'binding' || ours.binding !== theirs.binding) {
    return false;
  }
  const isEnum = ours.binding.declaration.type === 'TSEnumDeclaration';
  return isEnum || (isContainer(ours.binding) && !isSharedAndChanged(ours.binding, project));
}

/** The intents that can take the place of the value; none if the value has to be passed. */
export function provedIntentsOf(chain: Chain, project: Project): Intent[] {
  const found = [...new Set(chain.calls.map(intentOf))];
  const intents = found.filter((intent) => intent !== undefined);
  const isChecked = chain.groups.every(({ members }) => {
    const accepted = [...members].map(acceptedTypeOf);
    return accepted.length > 0 && accepted.every((type) => type && !/\bany\b/.test(textOf(type)));
  });
  const canDoWithoutValue = (source: t.Node): boolean => {
    const state = stateOfSetter(source);
    if (!state) return ignoresArguments(source, project);
    if (!chain.calls.every((call) => sharesConstant(call, source, project))) return false;
    // The child may have narrowed a value that it adds to.
    const compiles = (intent: Intent): boolean =>
      (isChecked && (!usesValue(intent) || intent === 'toggle-value')) ||
      admits(state, meaningOf(intent));
    return !state.owner.file.isTypeScript || intents.every(compiles);
  };
  const isProved =
    intents.length === found.length &&
    // Among several, a constant is a choice, which one prop says better.
    (intents.length === 1 || !intents.some(isConstantIntent)) &&
    chain.escapes.length + chain.assertions.length === 0 &&
    chain.doubts.every(({ kind, at }) => kind === 'supplier' && !isInTest(at)) &&
    chain.groups.every(({ members }) => [...members].every(isReplaceable)) &&
    ownerSeesSameValue(chain, project) &&
    (intents.length < 2 || canSplit(chain, intents.length)) &&
    chain.sources.every((it) => withWrappers(it) === it && canDoWithoutValue(it));
  return isProved ? intents : [];
}
