/** Carries a plan out in the components that receive the prop, and at their call sites. */
import type * as t from '@babel/types';
import type { Project } from '../../analysis/project/project.js';
import type { Group } from '../../analysis/props/group.js';
import { intentOf, type Intent } from '../../analysis/props/intents.js';
import { needlessWrapperOf } from '../../analysis/props/needless-wrappers.js';
import { dependencyListOf } from '../../analysis/react/dependencies.js';
import { valueOfEntry, type PropEntry } from '../../analysis/react/passed-props.js';
import { localOf } from '../../analysis/react/prop-uses.js';
import { fileOf, textOf } from '../../analysis/syntax/source-file.js';
import {
  isInside,
  isName,
  parentOf,
  spanOf,
  unwrap,
  type Call,
} from '../../analysis/syntax/tree.js';
import { spanWithComments } from '../../edits/layout.js';
import type { Patch } from '../../edits/patch.js';
import { replacing } from '../../edits/splice.js';
import { rewordedComments } from './doc-tags.js';
import type { Plan } from './plan.js';
import { respelled, respelling, rewriteItem } from './respelling.js';
import { droppingUpdaters, retyping } from './retyping.js';

/** The expressions that are still to be rewritten, each with its code for every new prop. */
export type Pending = Map<t.Node, string[]>;

export function writePending(pending: Pending, patch: Patch): void {
  for (const [node, codes] of pending) {
    const code = codes.join(', ');
    const property = parentOf(node) as t.Node;
    const becomesShorthand =
      property.type === 'ObjectProperty' && textOf(property) === `${code}: ${textOf(node)}`;
    if (becomesShorthand) patch.replace(property, code);
    else if (isName(node)) patch.replaceName(node, code);
    else patch.replace(node, code);
  }
}

function renameEntry(entry: PropEntry, names: string[], pending: Pending, patch: Patch): void {
  const key = entry.type === 'JSXAttribute' ? entry.name : entry.key;
  const value = valueOfEntry(entry) as t.Node;
  const isShorthand = entry.type === 'ObjectProperty' && entry.shorthand;
  // Where key and value can't be edited apart, the value is done here too.
  const values = isShorthand || names.length > 1 ? pending.get(value) : undefined;
  if (values) pending.delete(value);
  const versions = names.map((name, index) => {
    const given = values?.[index];
    if (!isShorthand) return [respelling(key, name), ...(given ? [replacing(value, given)] : [])];
    return [replacing(entry, given === name ? name : `${name}: ${given ?? textOf(value)}`)];
  });
  rewriteItem(entry, versions, patch);
}

function renameGroup(group: Group, plan: Plan, pending: Pending, patch: Patch): void {
  const { prop } = group;
  const names = plan.names.get(prop) as [string, ...string[]];
  for (const entry of [...group.entries, ...group.descriptions]) {
    renameEntry(entry, names, pending, patch);
  }
  for (const it of group.patterns) {
    const renaming = (name: string) => [
      textOf(it.value) === name ? replacing(it, name) : respelling(it.key, name),
    ];
    rewriteItem(it, names.map(renaming), patch);
  }
  for (const member of group.members) {
    const types = plan.intents.length > 0 ? [retyping(member)] : [];
    rewriteItem(
      member,
      names.map((name) => [respelling(member.key, name), ...types]),
      patch,
    );
  }
  for (const key of group.quotedKeys) patch.splice(fileOf(key), respelling(key, names[0]));
}

/** Turns `setOpen(false)` into `onClose()`. */
function narrowCalls(
  { chain, intents }: Plan,
  pending: Pending,
  patch: Patch,
  project: Project,
): void {
  const indexOf = (call: Call): number => intents.indexOf(intentOf(call) as Intent);
  for (const call of chain.calls) {
    const file = fileOf(call);
    const callee = unwrap(call.callee);
    const code = pending.get(callee)?.[indexOf(call)] as string;
    pending.delete(callee);
    const wrapper = needlessWrapperOf(call, chain, project);
    const hasComments =
      wrapper?.statement && file.commentsIn(spanWithComments(wrapper.statement))[0];
    const { uses, statement } = (!hasComments && wrapper) || {};
    for (const use of uses ?? [callee]) pending.set(use, [code]);
    if (statement) {
      patch.removeStatement(statement);
      for (const read of chain.dependencies) if (isInside(statement, read)) pending.delete(read);
    }
    const start = file.text.indexOf('(', spanOf(call.callee).end);
    if (!uses) patch.splice(file, { start, end: spanOf(call).end, text: '()' });
  }

  // Of several new props, a hook depends on those that it calls, unless it hands them all on.
  for (const read of chain.dependencies) {
    const hook = parentOf(dependencyListOf(read) as t.Node) as t.Node;
    if (chain.forwards.some((it) => isInside(hook, it))) continue;
    const called = chain.calls.filter((it) => isInside(hook, it)).map(indexOf);
    const needed = pending.get(read)?.filter((_, index) => called.includes(index)) ?? [];
    if (needed.length > 0) pending.set(read, needed);
  }
}

/** Returns a claim on each comment, since the rename of another prop may change it too. */
export function rewordComments({ chain, names, intents }: Plan, patch: Patch): string[] {
  // Components that share a `@typedef` find the same comment.
  const reworded = new Map(
    chain.groups.flatMap((group) => {
      const [name, other] = names.get(group.prop) as [string, string?];
      return other ? [] : [...rewordedComments(group, name, intents.length === 0)];
    }),
  );
  return [...reworded].map(([comment, { file, text }]) => {
    const { start, end } = spanOf(comment);
    // Inside the opening mark, or the old comment would be kept too.
    patch.splice(file, { start: start + 2, end, text: text.slice(2) });
    return `comment at ${start}`;
  });
}

/** Writes the new names everywhere, and the handlers in `pending` in the setters' places. */
export function rename(plan: Plan, pending: Pending, patch: Patch, project: Project): void {
  for (const { prop, patterns, accesses } of plan.chain.groups) {
    // A local name of the author's own choosing stays.
    const named = [...patterns].flatMap((it) => (it.shorthand && localOf(it)?.references) || []);
    for (const read of [...named, ...accesses]) {
      pending.set(
        read,
        (plan.names.get(prop) as string[]).map((name) => respelled(read, name)),
      );
    }
  }
  for (const group of plan.chain.groups) renameGroup(group, plan, pending, patch);
  for (const it of plan.updaters?.narrowable ?? []) patch.splice(fileOf(it), droppingUpdaters(it));
  if (plan.intents.length > 0) narrowCalls(plan, pending, patch, project);
  writePending(pending, patch);
}
