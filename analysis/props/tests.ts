/** Stories, mocks and tests, whose tools handle components in ways that can't be followed. */
import type * as t from '@babel/types';
import { quote } from '../phrases.js';

import { isTestPath } from '../project/module-paths.js';
import { propUsesOf } from '../react/prop-uses.js';
import { referencesIn } from '../syntax/bindings.js';
import { fileOf, textOf, type SourceFile } from '../syntax/source-file.js';
import { contains, isFunction, isMember, unwrap, walk } from '../syntax/tree.js';
import type { Search } from './group.js';
import { keyIn, keysOfList, spellingsIn } from './keys.js';

export const isTestFile = (path: string): boolean =>
  isTestPath(path) || /test\.[jt]sx?$/.test(path);

export const isInTest = (node: t.Node): boolean => isTestFile(fileOf(node).path);

/**
 * A test's tools know nothing of the prop. So where the search loses its way in a test, all is
 * well as long as it has found each place in that file that spells the name.
 */
export function doubtMentionsIn(file: SourceFile, search: Search): void {
  const { group, project } = search;
  search.once('test', file.program, () => {
    for (const at of spellingsIn(file, group.prop, project)) {
      group.doubts.push({
        kind: 'supplier',
        at,
        clause: `a test has ${quote(at)}`,
        isSpelling: true,
      });
    }
  });
}

/** The components that a mock puts in the real one's place read the same props. */
export function followMock(mock: t.Node, search: Search): void {
  const { group } = search;
  let isSelfContained =
    !/\b(jest|vi)\.(fn|\w+(Actual|Mock))\b/.test(textOf(mock)) &&
    referencesIn(mock).every(
      ({ binding }) => binding.kind === 'import' || contains(mock, binding.id),
    );
  walk(mock, (node) => {
    if (!isFunction(node) || !node.params[0]) return;
    const { patterns, reads, escapes, spreadInto } = propUsesOf(node, group.prop);
    isSelfContained &&= !escapes && spreadInto.length === 0;
    if (patterns.length + reads.length > 0) search.component(node);
  });
  if (!isSelfContained) doubtMentionsIn(fileOf(mock), search);
}

export const isStoryKey = (node: t.Node, ...keys: string[]): boolean =>
  /\.stor(y|ies)\.\w+$/.test(fileOf(node).path) && keys.includes(keyIn(node) ?? '');

/** Storybook gives the `args` of each story to the file's component, or to a `render` function. */
export function followStories(file: SourceFile, search: Search): void {
  const { group } = search;
  const visit = (node: t.Node): void => {
    const target = node.type === 'AssignmentExpression' ? node.left : node;
    const given = node.type === 'AssignmentExpression' ? node.right : undefined;
    const found = node.type === 'ObjectProperty' ? node.value : given;
    const value = found && unwrap(found);
    const key = keyIn(target);
    if (value && key === 'args') search.object(value);
    else if (isFunction(value) && key === 'render') search.component(value);
    else if (value?.type === 'ObjectExpression' && key === 'argTypes') {
      const own = keysOfList(value.properties).byKey.get(group.prop) ?? [];
      for (const entry of own) group.descriptions.add(entry as t.ObjectMember);
    } else if (isMember(node) && key === group.prop && keyIn(node.object) === 'args') {
      group.accesses.add(node);
    }
  };
  search.once('stories', file.program, () => walk(file.program, visit));
}
