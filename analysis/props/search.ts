/** Finds the group of a prop. Whatever no step understands becomes a doubt. */
import type * as t from '@babel/types';
import { originOf } from '../project/origins.js';
import { rootOf } from '../syntax/members.js';
import { remembered } from '../collections.js';

import { doubtsFrom } from '../project/doubts.js';
import type { Project } from '../project/project.js';
import { UseSearch } from '../project/use-search.js';
import { bindingOf } from '../syntax/bindings.js';
import { fileOf } from '../syntax/source-file.js';
import { parentOf, unwrap } from '../syntax/tree.js';
import { followComponent } from './components.js';
import { Group, type Search } from './group.js';
import { followObject } from './objects.js';
import { doubtMentionsIn, followMock, isInTest } from './tests.js';
import { followType } from './types.js';

const MOST_STEPS = 20_000;
/** A diff with more call sites than this is beyond review. */
const MOST_ENTRIES = 500;

function usesOf(node: t.Node, search: Search): t.Node[] {
  const { project } = search;
  const uses: t.Node[] = [];
  const name = bindingOf(node)?.name;
  const inner = new UseSearch(name, project, (use) => uses.push(use), { isExhaustive: true });
  if (name) inner.followName(node);
  else inner.followValue(node);
  inner.followExports();
  for (const { kind, clause, path, node: at } of doubtsFrom(inner.doubts, project).doubts) {
    const mock = kind === 'mocked' ? at && parentOf(at) : path.includes('__mocks__') && at;
    if (mock) search.once('mock', mock, () => followMock(mock, search));
    else search.doubt('supplier', at ?? node, clause);
  }
  return uses;
}

function run(start: t.Node, prop: string, project: Project, findsCallers: boolean): Group {
  const group = new Group(prop);
  const taken = new Map<string, Set<t.Node>>();
  const steps: (() => void)[] = [];
  const lastSteps: (() => void)[] = [];

  const search: Search = {
    group,
    project,
    object: (node) => search.once('object', unwrap(node), () => followObject(unwrap(node), search)),
    component: (node, slot = 0) =>
      search.once(`slot ${slot}`, unwrap(node), () => followComponent(unwrap(node), slot, search)),
    type: (node) => search.once('type', node, () => followType(node, search)),
    once(name, node, step) {
      const nodes = remembered(taken, name, () => new Set<t.Node>());
      if (!nodes.has(node)) steps.push(step);
      nodes.add(node);
    },
    finally: (step) => void lastSteps.push(step),
    usesOf: (node) => (findsCallers ? usesOf(node, search) : []),
    doubt(kind, at, clause) {
      if (kind === 'obstacle' || !isInTest(at)) return void group.doubts.push({ kind, at, clause });
      doubtMentionsIn(fileOf(at), search);
      const origin = originOf(rootOf(at), project);
      if (origin.kind === 'binding') doubtMentionsIn(fileOf(origin.binding.id), search);
    },
  };

  if (start.type === 'ObjectExpression') search.object(start);
  else search.component(start);
  for (let done = 0, last = 0; done < steps.length || last < lastSteps.length;) {
    if (done === MOST_STEPS || group.entries.size > MOST_ENTRIES) {
      search.doubt('obstacle', start, 'too much code shares it');
      break;
    }
    (done < steps.length ? steps[done++] : lastSteps[last++])?.();
  }
  if (group.isOpenEnded && group.members.size === 0) {
    search.doubt('obstacle', start, 'it is declared by a type that could not be read');
  }
  const unread = group.doubts.find((it) => it.kind === 'reader');
  // With no read in sight, the code that could not be followed is surely what reads it.
  if (unread && findsCallers && group.patterns.size + group.accesses.size === 0) {
    unread.kind = 'obstacle';
  }
  return group;
}

/** The group of a prop, starting from a tag, a function or an object literal. */
export const groupOf = (start: t.Node, prop: string, project: Project): Group =>
  run(start, prop, project, true);

/** How a component declares and reads a prop, with no search for its callers. */
export const insideOf = (component: t.Node, prop: string, project: Project): Group =>
  run(component, prop, project, false);
