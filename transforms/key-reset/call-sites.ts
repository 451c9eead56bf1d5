/** Puts the key on each element that renders the component. */
import type * as t from '@babel/types';
import { conditionsOf } from '../../analysis/component/conditions.js';
import { unitAround } from '../../analysis/component/phases.js';
import type { KeyPart } from '../../analysis/keys/key-parts.js';
import { slotOf, type Slot } from '../../analysis/keys/slots.js';
import { callSitesOf } from '../../analysis/project/call-sites.js';
import type { Project } from '../../analysis/project/project.js';
import { definitionOf } from '../../analysis/react/components.js';
import { givenValueOf, tagNameOf } from '../../analysis/react/passed-props.js';
import { accessOf, memberPathOf } from '../../analysis/syntax/members.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import { fileOf, textOf, type SourceFile } from '../../analysis/syntax/source-file.js';
import { enclosingFunction, isName, parentOf } from '../../analysis/syntax/tree.js';
import { bareTextOf } from '../../analysis/syntax/trivia.js';
import { oracleFor } from '../../analysis/values/constants.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { isOnly } from '../../analysis/values/kinds/kind-sets.js';
import { jsxExpressionCode, prependAttribute } from '../../edits/attributes.js';
import { Patch } from '../../edits/patch.js';
import { styleOf } from '../../edits/style.js';
import type { Claim } from '../../engine/transform.js';

/** The keys, written, and what the grader needs to know of them. */
export interface Keying {
  patch: Patch;
  claims: Claim[];
  slots: Slot[];
  isTemplate: boolean;
  onRequest?: string;
}

/** With more, the next caller is too likely to forget the key. */
const MOST_SITES = 3;

export function keyAttribute(values: readonly string[], file: SourceFile, prefix?: string): string {
  const { pad } = styleOf(file);
  const pieces = [prefix ?? [], ...values.map((it) => `\${${pad}${it}${pad}}`)].flat();
  return `key=${jsxExpressionCode(pieces.length > 1 ? `\`${pieces.join(':')}\`` : values.join(), file)}`;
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
  const { quote } = styleOf(file);
  if (value.type === 'StringLiteral') {
    return !members && /^[\w ./-]*$/.test(value.value) ? quote + value.value + quote : undefined;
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
export function keyCallSites(
  fn: t.Function,
  parts: readonly KeyPart[],
  project: Project,
): Keying | undefined {
  const { sites, spreads, unknown } = callSitesOf(fn, project);
  if (unknown || sites.length === 0 || spreads.length > 0 || hasHiddenProps(fn)) return undefined;
  const keying: Keying = {
    patch: new Patch(),
    claims: [],
    slots: [],
    isTemplate: parts.length > 1,
  };
  const positions = new Map<t.Node | undefined, string>();
  const plain = (code: string): string => code.replace(/[\s?]/g, '');

  for (const site of sites) {
    if (site.type !== 'JSXOpeningElement') return undefined;
    const values = parts.flatMap((part) => valueAt(site, part, project) ?? []);
    const existing = givenValueOf(site, 'key');
    if (values.length < parts.length || existing === true) return undefined;
    if (existing && plain(bareTextOf(existing)) !== plain(values.join())) return undefined;
    const unit = unitAround(site);
    const isAlone = sites.filter((it) => unitAround(it) === unit).length === 1;
    const neverChanges = isAlone && values.every((it) => /^['"\d]/.test(it));
    const slot = existing || neverChanges ? undefined : slotOf(parentOf(site) as t.Node, project);

    // React matches elements by position until they have keys, and the two ways must agree.
    const position = slot ? `${slot.index} ${slot.hasKeyedSibling}` : 'keyed';
    if ((positions.get(unit) ?? position) !== position) return undefined;
    positions.set(unit, position);
    keying.claims.push(unit ?? site);
    if (!slot) continue;
    // The items of a list may well have equal props.
    if (
      slot.lostIn &&
      (slot.lostIn.type === 'ArrayExpression' || enclosingFunction(site) !== unit)
    ) {
      return undefined;
    }

    const label = tagNameOf(site)
      .replace(/^.*\.|\$/g, '')
      .replace(/(?<=[a-z\d])(?=[A-Z])/g, '-');
    const prefix = slot.hasKeyedSibling ? label.toLowerCase() : undefined;
    const attribute = keyAttribute(values, fileOf(site), prefix);
    prependAttribute(
      keying.patch,
      site,
      attribute.replace(/^key=\{ ?['"](.*)['"] ?\}$/, 'key="$1"'),
    );
    keying.slots.push(slot);
    keying.isTemplate ||= !!prefix;
  }
  if (keying.slots.length > MOST_SITES) {
    keying.onRequest = `All ${keying.slots.length} elements of the component would need the key.`;
  }
  return keying;
}
