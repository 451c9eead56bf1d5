/** The elements of a component, and what each would be given as its key. */
import type * as t from '@babel/types';
import { conditionsOf } from '../component/conditions.js';
import { unitAround } from '../component/phases.js';
import { callSitesOf } from '../project/call-sites.js';
import type { Project } from '../project/project.js';
import { definitionOf } from '../react/components.js';
import { givenValueOf } from '../react/passed-props.js';
import { accessOf, memberPathOf } from '../syntax/members.js';
import { isSameCode } from '../syntax/sameness.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import { enclosingFunction, isName, parentOf } from '../syntax/tree.js';
import { bareTextOf } from '../syntax/trivia.js';
import { oracleFor } from '../values/constants.js';
import { kindsOf } from '../values/kinds.js';
import { isOnly } from '../values/kinds/kind-sets.js';
import type { KeyPart } from './key-parts.js';
import { slotOf, type Slot } from './slots.js';

export interface KeySite {
  site: t.JSXOpeningElement;
  /** The code for each part of the key. */
  values: string[];
  /** `undefined` if it has that key already, or if the key would never change. */
  slot: Slot | undefined;
}

/** What the component will see for this part, in the caller's terms, if that is short to say. */
function valueAt(
  site: t.JSXOpeningElement,
  { prop, members }: KeyPart,
  project: Project,
): string | undefined {
  const value = givenValueOf(site, prop);
  const file = fileOf(site);
  if (!value || value === true || file.hasTypeDirectiveIn(site)) return undefined;
  if (value.type === 'StringLiteral') {
    return !members && /^[\w ./-]*$/.test(value.value) ? `"${value.value}"` : undefined;
  }
  const { root, isExact } = memberPathOf(value);
  const text = bareTextOf(value);
  const isPlain = (isExact && isName(root)) || (value.type === 'NumericLiteral' && !members);
  if (!isPlain || /[\s/]/.test(text.replace(/\s*\n\s*/g, ''))) return undefined;

  // Under `if (!user)`, TypeScript refuses even `user?.id`.
  const ifPresent = oracleFor((node) => (isSameCode(node, value) ? { value: {} } : undefined));
  const isMissing = conditionsOf(site, file.program).some(
    ({ test, outcome }) => ifPresent(test) === !outcome,
  );
  if (members && isMissing) return undefined;
  // The element may be made and never rendered, so reading its key must not throw.
  const isTyped = file.isTypeScript && isOnly(kindsOf(value, project), 'object');
  const chain = isTyped ? members : members.replace(/(?<!\?)\./g, '?.');
  return (text + chain).replace(/\s|!(?=\?)/g, '');
}

/** A comparison may hide a change from the component, and `defaultProps` from the caller. */
function hasHiddenProps(fn: t.Function): boolean {
  const { binding, wrappers } = definitionOf(fn);
  const holders = [...wrappers, ...(binding?.references.map((it) => parentOf(it) as t.Node) ?? [])];
  return holders.some(
    (it) =>
      accessOf(it)?.key === 'defaultProps' ||
      (it.type === 'CallExpression' && /memo$/.test(textOf(it.callee)) && it.arguments.length > 1),
  );
}

/** `undefined` unless every element is in sight, and takes a key that is short and unambiguous. */
export function keySitesOf(
  fn: t.Function,
  parts: readonly KeyPart[],
  project: Project,
): KeySite[] | undefined {
  const { sites, spreads, unknown } = callSitesOf(fn, project);
  if (unknown || sites.length === 0 || spreads.length > 0 || hasHiddenProps(fn)) return undefined;
  const found: KeySite[] = [];
  const positions = new Map<t.Node | undefined, string>();
  const plain = (code: string): string => code.replace(/[\s?]/g, '').replaceAll("'", '"');

  for (const site of sites) {
    if (site.type !== 'JSXOpeningElement') return undefined;
    const values = parts.flatMap((part) => valueAt(site, part, project) ?? []);
    const existing = givenValueOf(site, 'key');
    if (values.length < parts.length || existing === true) return undefined;
    if (existing && plain(bareTextOf(existing)) !== plain(values.join())) return undefined;
    const unit = unitAround(site);
    const isAlone = sites.filter((it) => unitAround(it) === unit).length === 1;
    const neverChanges = isAlone && values.every((it) => /^["\d]/.test(it));
    const slot = existing || neverChanges ? undefined : slotOf(parentOf(site) as t.Node, project);

    // React matches elements by position until they have keys, and the two ways must agree.
    const position = slot ? `${slot.index} ${slot.hasKeyedSibling}` : 'keyed';
    if ((positions.get(unit) ?? position) !== position) return undefined;
    positions.set(unit, position);
    // The items of a list may well have equal props.
    const mayBeItem = slot?.lostIn?.type === 'ArrayExpression' || enclosingFunction(site) !== unit;
    if (slot?.lostIn && mayBeItem) return undefined;
    found.push({ site, values, slot });
  }
  return found;
}
