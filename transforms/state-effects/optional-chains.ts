/** A choice that `?.`, `||` or `??` says without a test. */
import type * as t from '@babel/types';
import { conjunctsOf } from '../../analysis/component/conditions.js';
import type { Project } from '../../analysis/project/project.js';
import { isAbsentFromFalsy, isSamePath } from '../../analysis/state-effects/given.js';
import { mayBeMissing } from '../../analysis/state-effects/presence.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import { fileOf } from '../../analysis/syntax/source-file.js';
import { isMember, keyOf, parentOf, spanOf } from '../../analysis/syntax/tree.js';
import { constantOf, isKnownMissing } from '../../analysis/values/constants.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { isOnly } from '../../analysis/values/kinds/kind-sets.js';
import { inserting, type Splice } from '../../edits/splice.js';
import { conditionOf, isSame, type Choice } from './formula.js';

interface Untested {
  value: t.Node;
  /** The `?`s to put into it. */
  marks: Splice[];
  /** What joins it to the other branch, if that is still needed. */
  operator?: '||' | '??';
}

/** `?.` and `??` came with the same version of the language. */
function mayUseMarks(node: t.Node): boolean {
  const { isTypeScript, text } = fileOf(node);
  return isTypeScript || /\?[.?]/.test(text);
}

/** The `?` with which `site.city` is `undefined` for any falsy `site`. */
function marksFor(read: t.Node, holder: t.Node, project: Project): Splice[] | undefined {
  let member = read;
  while (isMember(member) && !isSamePath(member.object, holder)) member = member.object;
  if (!isMember(member) || member.computed || !mayUseMarks(read)) return undefined;
  const kinds = kindsOf(holder, project);
  if (!isOnly(kinds, 'object', 'array', 'null', 'undefined')) {
    // `false?.address.city` throws, and TypeScript has no `false?.address`.
    const goesDeeper =
      member !== read && !(parentOf(member) as t.OptionalMemberExpression).optional;
    const isPrimitive = (['boolean', 'string', 'number'] as const).some((it) =>
      kinds.possible.has(it),
    );
    if (goesDeeper || isPrimitive || !isAbsentFromFalsy(keyOf(member))) return undefined;
  }
  const at = spanOf(member.object).end;
  if (member.optional) return [];
  return fileOf(read).text[at] === '.' ? [inserting(at, '?')] : undefined;
}

export function withoutTests(
  { tests, then, otherwise }: Choice,
  project: Project,
): Untested | undefined {
  const value = 'value' in then ? then.value : undefined;
  if (!value || !('value' in otherwise)) return undefined;
  const conditions = tests.map(conditionOf).flatMap(conjunctsOf);
  const last = conditions.at(-1)?.test as t.Node;

  // `rows !== null ? rows : other`, if `rows` is never `undefined`
  if (last.type === 'BinaryExpression' && conditions.length === 1) {
    const isPresence = (conditions[0]?.outcome ? /^!==?$/ : /^===?$/).test(last.operator);
    const isAboutValue = isSameCode(last.left, value) && isKnownMissing(constantOf(last.right));
    return isPresence &&
      isAboutValue &&
      mayUseMarks(value) &&
      !mayBeMissing(value, project, conditions)
      ? { value, marks: [], operator: '??' }
      : undefined;
  }
  if (!conditions.every(({ outcome }) => outcome)) return undefined;
  const marking = (read: t.Node, count: number): Untested | undefined => {
    const holders = conditions.slice(0, count).map(({ test }) => test);
    const isRepeated = holders.some((it, at) =>
      holders.slice(0, at).some((other) => isSamePath(it, other)),
    );
    const marks = holders.map((holder) => marksFor(read, holder, project));
    return !isRepeated && marks.every((it) => !!it) ? { value, marks: marks.flat() } : undefined;
  };

  // `site && site.city ? site.city : other`
  if (conditions.length > 1 && isSameCode(last, value)) {
    const marked = marking(value, -1);
    return marked && { ...marked, operator: '||' };
  }
  // `site ? site.city ?? other : other`
  if (value.type === 'LogicalExpression' && value.operator !== '&&') {
    return isSame({ value: value.right }, otherwise) ? marking(value.left, Infinity) : undefined;
  }
  // `site ? site.city : undefined`
  const fallback = otherwise.value ? constantOf(otherwise.value) : { value: undefined };
  return fallback && fallback.value === undefined ? marking(value, Infinity) : undefined;
}
