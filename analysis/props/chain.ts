/** Follows a setter prop from component to component, and sorts out what is done with it. */
import type * as t from '@babel/types';
import { quote } from '../phrases.js';
import { originOf } from '../project/origins.js';
import type { Project } from '../project/project.js';
import { dependencyListOf } from '../react/dependencies.js';
import { isDomElement, passOf, tagOf, valueOfEntry } from '../react/passed-props.js';
import { propOfRead } from '../react/prop-uses.js';
import { subjectOf } from '../react/state-names.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import {
  callOfCallee,
  closest,
  isCall,
  keyOf,
  parentOf,
  withWrappers,
  type Call,
} from '../syntax/tree.js';
import type { Doubt, Group } from './group.js';
import { alternativesOf, isTested, spellingsIn } from './keys.js';
import { reflectionsOn } from './reflection.js';
import { groupOf, insideOf } from './search.js';
import { isInTest } from './tests.js';

/** What is done with the reads of a prop. */
interface Reads {
  calls: Call[];
  /** In the dependency list of a hook. */
  dependencies: t.Node[];
  /** Those that only ask whether the prop was given. */
  tests: t.Node[];
  /** `expect(props.setOpen)`. */
  assertions: t.Node[];
  /** Any other use, after which it may be called with anything. */
  escapes: t.Node[];
}

/** Groups that hand the prop to each other by name, and so are best renamed together. */
export interface Chain extends Reads {
  /** The first is the one that the finding passes its setter to. */
  groups: [Group, ...Group[]];
  /** The reads that hand it to another group. */
  forwards: t.Node[];
  /** The values that come in from outside, defaults included. */
  sources: t.Node[];
  doubts: Doubt[];
}

export function sortReads(reads: readonly t.Node[]): Reads {
  const sorted: Reads = { calls: [], dependencies: [], tests: [], assertions: [], escapes: [] };
  for (const read of reads) {
    const parent = parentOf(read);
    const call = callOfCallee(read);
    if (withWrappers(read) !== read && parent?.type !== 'TSNonNullExpression') {
      sorted.escapes.push(read);
    } else if (call) sorted.calls.push(call);
    else if (dependencyListOf(read)) sorted.dependencies.push(read);
    else if (isCall(parent) && textOf(parent.callee) === 'expect') sorted.assertions.push(read);
    else (isTested(read) ? sorted.tests : sorted.escapes).push(read);
  }
  return sorted;
}

export function valuesOf({ entries, patterns }: Group): t.Node[] {
  const defaults = [...patterns].flatMap(({ value }) =>
    value.type === 'AssignmentPattern' ? [value.right] : [],
  );
  const given = [...entries].map((entry) => valueOfEntry(entry) ?? entry);
  return [...given, ...defaults].flatMap(alternativesOf);
}

/** Says why the node may not be edited, if it may not. */
type Veto = (node: t.Node) => string | undefined;

function doubtsAbout(group: Group, veto: Veto, project: Project): Doubt[] {
  const vetoed = group.mentions.flatMap((at): Doubt[] => {
    const clause = veto(at);
    return clause ? [{ kind: 'obstacle', at, clause }] : [];
  });
  const reflected = reflectionsOn(group, group.prop, project).map(
    ({ at, isNamed, lostAt }): Doubt =>
      lostAt
        ? {
            kind: 'supplier',
            at: lostAt,
            clause: `its element goes into ${quote(lostAt)} and maybe on to ${quote(at)}`,
          }
        : {
            kind: isNamed && !isInTest(at) ? 'obstacle' : 'supplier',
            at,
            clause: `${quote(at)} reaches into its element`,
          },
  );
  return [...group.doubts, ...vetoed, ...reflected];
}

/** Where the search stopped in a file that also gives the prop to something, that is the caller. */
function straysNear(doubts: readonly Doubt[], prop: string, project: Project): Doubt[] {
  const files = new Set(doubts.filter(({ at }) => !isInTest(at)).map(({ at }) => fileOf(at)));
  const isGiving = (node: t.Node): boolean =>
    node.type === 'JSXAttribute' || parentOf(node)?.type === 'ObjectExpression';
  return [...files]
    .flatMap((file) => spellingsIn(file, prop, project).filter(isGiving))
    .map((at) => ({
      kind: 'obstacle',
      at,
      clause: `${quote(at)} may reach it by a way that could not be followed`,
      isSpelling: true,
    }));
}

/** The object literal that a function is given with this value in it: `useMenu({ setOpen })`. */
function argumentHolding(value: t.Node): { object: t.Node; entry: t.ObjectProperty } | undefined {
  const entry = parentOf(value);
  const object = entry && parentOf(entry);
  const isArgument = object?.type === 'ObjectExpression' && isCall(parentOf(object));
  return isArgument && entry?.type === 'ObjectProperty' && entry.value === value
    ? { object, entry }
    : undefined;
}

/**
 * A further group never makes a safe rename unsafe. It is left out instead, and to its neighbours
 * it is just other code.
 */
export function chainFrom(component: t.Node, prop: string, veto: Veto, project: Project): Chain {
  const first = groupOf(component, prop, project);
  const groups: Chain['groups'] = [first];
  const mentions = new Set(first.mentions);
  const doubts = doubtsAbout(first, veto, project);

  const isOpen = ({ at, isSpelling }: Doubt): boolean => !isSpelling || !mentions.has(at);
  const isUnsafe = doubts.some((it) => !isInTest(it.at));

  function link(start: t.Node, name: string, through: t.Node): void {
    if (!subjectOf(name) || mentions.has(through)) return;
    const group = groupOf(start, name, project);
    const own = new Set(group.mentions);
    const further = doubtsAbout(group, veto, project);
    const isTolerated = (it: Doubt): boolean =>
      it.kind !== 'obstacle' && (isUnsafe || own.has(it.at) || !isOpen(it));
    if (
      !further.every(isTolerated) ||
      !own.has(through) ||
      [...own].some((it) => mentions.has(it))
    ) {
      return;
    }
    groups.push(group);
    doubts.push(...further);
    for (const mention of own) mentions.add(mention);
  }

  for (const group of groups) {
    for (const read of group.reads) {
      const pass = passOf(read);
      const argument = argumentHolding(read);
      if (pass?.keys.length === 0) link(tagOf(pass.element), pass.prop, pass.entry);
      else if (argument) link(argument.object, keyOf(argument.entry) ?? '', argument.entry);
      else {
        // `setOpen={debounce(setOpen)}` is no forward, but one name should not become two.
        const call = parentOf(read);
        const wrapped = isCall(call) && call.callee !== read ? passOf(call) : undefined;
        if (wrapped?.prop === group.prop && !wrapped.keys[0]) {
          link(tagOf(wrapped.element), wrapped.prop, wrapped.entry);
        }
      }
    }
    for (const value of valuesOf(group)) {
      const read = propOfRead(value);
      if (read) link(read.fn, read.prop, value);
    }
  }

  const reads = new Set(groups.flatMap((group) => group.reads));
  const values = new Set(groups.flatMap(valuesOf));
  const isForward = (read: t.Node): boolean => values.has(read) && withWrappers(read) === read;
  const sorted = sortReads([...reads].filter((read) => !isForward(read)));
  // `Props['setOpen']` gives the prop's type to other code, which then relies on its parameters.
  const lent = groups
    .flatMap((group) => [...group.quotedKeys])
    .filter((key) => closest(key, (it) => it.type === 'TSIndexedAccessType'));
  return {
    ...sorted,
    escapes: [...sorted.escapes, ...lent],
    groups,
    forwards: [...reads].filter(isForward),
    sources: [...values].filter((value) => !reads.has(value)),
    doubts: [...doubts, ...straysNear(doubts, prop, project)].filter(isOpen),
  };
}

/** Who may tell one function from another that does the same: nobody, only a package, or anybody. */
type Comparer = 'nobody' | 'package' | 'anybody';

/** The same question, of a function that is passed as a prop at this place. */
export function comparerOf(value: t.Node, project: Project): Comparer {
  let comparer: Comparer = 'nobody';
  const values = new Set([value]);
  for (const node of values) {
    const pass = passOf(node);
    if (!pass || pass.keys.length > 0 || pass.prop === 'ref') return 'anybody';
    if (isDomElement(pass.element)) continue;
    const group = insideOf(tagOf(pass.element), pass.prop, project);
    const { dependencies, escapes } = sortReads(group.reads);
    const unread = group.doubts.filter((it) => it.kind === 'reader');
    if (
      dependencies.length > 0 ||
      group.isMemoized ||
      unread.some((it) => originOf(it.at, project).kind !== 'package')
    ) {
      return 'anybody';
    }
    if (unread.length > 0) comparer = 'package';
    for (const read of escapes) values.add(read);
  }
  return comparer;
}

/** Would anything notice a handler that is new in each render? */
export const isCompared = (
  { groups, dependencies, escapes, doubts }: Chain,
  project: Project,
): boolean =>
  dependencies.length > 0 ||
  groups.some((group) => group.isMemoized) ||
  doubts.some((it) => it.kind === 'reader') ||
  // A quoted key only lends the prop's type.
  escapes.some((read) => read.type !== 'StringLiteral' && comparerOf(read, project) !== 'nobody');
