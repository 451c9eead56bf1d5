/** Puts the key on each element that renders the component. */
import type * as t from '@babel/types';
import { callSitesOf } from '../../analysis/project/call-sites.js';
import type { Project } from '../../analysis/project/project.js';
import { definitionOf } from '../../analysis/react/components.js';
import { attributeOf, givenValueOf } from '../../analysis/react/passed-props.js';
import { accessOf } from '../../analysis/syntax/members.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import { fileOf } from '../../analysis/syntax/source-file.js';
import { findInside, parentOf, unwrap, type FunctionNode } from '../../analysis/syntax/tree.js';
import { bareTextOf } from '../../analysis/syntax/trivia.js';
import { oracleFor } from '../../analysis/values/constants.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { isOnly } from '../../analysis/values/kinds/kind-sets.js';
import { jsxExpressionCode, prependAttribute } from '../../edits/attributes.js';
import { bindsOf, inside } from '../../edits/conditions.js';
import type { Patch } from '../../edits/patch.js';
import { styleOf } from '../../edits/style.js';
import { guardsOf, runsIfTrue } from '../../analysis/component/render-code.js';
import { keyCode, type Piece } from './key-code.js';
import type { KeyPart } from './key-parts.js';
import { prefixesFor, type PlacedSite } from './siblings.js';
import { slotOf } from './slots.js';
import { wrappingCallsOf } from './wrapper-shape.js';

export interface SiteKey {
  site: t.JSXOpeningElement;
  /** The attribute to write; `undefined` where the element needs no change. */
  attribute: string | undefined;
}

/** Code that is too long, or does too much, to be written a second time. */
const isUnrepeatable = (node: t.Node): boolean =>
  /Call|New|Await|Yield|Assignment|Update|Sequence|Function|Tagged|JSX/.test(node.type);
const LONGEST_REPEAT = 60;

function literalCode(value: t.Node, site: t.Node): string {
  if (value.type !== 'StringLiteral') return bareTextOf(value);
  const { quote } = styleOf(fileOf(site));
  return /^[\w -]*$/.test(value.value) ? quote + value.value + quote : JSON.stringify(value.value);
}

/** As in `if (!user) return <Card user={user} />`, where TypeScript refuses even `user?.id`. */
function isMissingAt(site: t.Node, value: t.Node): boolean {
  const ifPresent = oracleFor((node) => (isSameCode(node, value) ? { value: {} } : undefined));
  return guardsOf(site, fileOf(site).program).some(
    (test) => ifPresent(test) === !runsIfTrue(site, test),
  );
}

/** What the component will see for this part, in the caller's own terms. */
function valueAt(site: t.JSXOpeningElement, part: KeyPart, project: Project): string | undefined {
  const { prop, members, fallback } = part;
  const value = prop === 'children' ? undefined : givenValueOf(site, prop);
  if (value === true) return members ? undefined : 'true';
  if (!value) {
    if (prop === 'children') return undefined;
    return fallback ? literalCode(fallback, site) : 'undefined';
  }
  const text = literalCode(value, site);
  const isBulky = text.length > LONGEST_REPEAT || text.includes('\n');
  if (isBulky || findInside(value, isUnrepeatable)) return undefined;
  const file = fileOf(site);
  const isExcused = file.hasTypeDirectiveIn(site);
  if (isExcused || /^(Object|Array)Expression$/.test(unwrap(value).type)) return undefined;

  const kinds = kindsOf(value, project);
  const tight = inside('as', { text, binds: bindsOf(value) }, styleOf(file));
  const mayBeMissing = !kinds.isComplete || kinds.possible.has('undefined');
  if (fallback) return mayBeMissing ? `${tight} ?? ${literalCode(fallback, site)}` : text;
  if (!members) return text;
  if (isOnly(kinds, 'null', 'undefined')) return 'undefined';
  if (file.isTypeScript && isMissingAt(site, value)) return undefined;
  // The element may be made and never rendered, so reading its key must not throw.
  const isTyped = file.isTypeScript && isOnly(kinds, 'object', 'array', 'string');
  const chain = isTyped ? members : members.replace(/(?<!\?)\./g, '?.');
  return (chain.startsWith('?') ? tight.replace(/!$/, '') : tight) + chain;
}

/** `user.id` and `user?.id` make the same key. */
const chainOf = (code: string): string => code.replace(/\s*\??\.\s*/g, '.');

function keyAt(
  site: t.JSXOpeningElement,
  prefix: string | undefined,
  parts: readonly KeyPart[],
  project: Project,
): SiteKey | undefined {
  const pieces: Piece[] = [];
  for (const part of parts) {
    const code = valueAt(site, part, project);
    if (code === undefined) return undefined;
    pieces.push({ code, kinds: part.kinds });
  }
  const file = fileOf(site);
  const existing = givenValueOf(site, 'key');
  if (existing === true) return undefined;
  if (existing) {
    const kept = { code: literalCode(existing, site), kinds: kindsOf(existing, project) };
    const others = pieces.filter(({ code }) => chainOf(code) !== chainOf(kept.code));
    if (others.length === 0) return { site, attribute: undefined };
    if (kept.code.includes('\n')) return undefined;
    pieces.splice(0, pieces.length, kept, ...others);
  }
  const code = keyCode(pieces, file, prefix);
  if (code === 'undefined') return { site, attribute: undefined };
  const plainText = /^['"]([\w -]*)['"]$/.exec(code)?.[1];
  const value = plainText === undefined ? jsxExpressionCode(code, file) : `"${plainText}"`;
  return { site, attribute: `key=${value}` };
}

/** A comparison may hide a change from the component, and `defaultProps` from the caller. */
function hasHiddenProps(fn: FunctionNode): boolean {
  const hasDefaults = definitionOf(fn).binding?.references.some(
    (reference) => accessOf(parentOf(reference) as t.Node)?.key === 'defaultProps',
  );
  return !!hasDefaults || wrappingCallsOf(fn).some((call) => call.arguments.length > 1);
}

/** Every element of the component, or none if some, or some of their props, are out of sight. */
export function usingElementsOf(fn: FunctionNode, project: Project): t.JSXOpeningElement[] {
  const { sites, spreads, unknown } = callSitesOf(fn, project);
  const areInSight = !unknown && spreads.length === 0;
  return areInSight && sites.every((site) => site.type === 'JSXOpeningElement') ? sites : [];
}

/** The key for every call site, if a key means at each just what it should. */
export function keysAtCallSites(
  fn: FunctionNode,
  sites: readonly t.JSXOpeningElement[],
  parts: readonly KeyPart[],
  project: Project,
): SiteKey[] | undefined {
  if (sites.length === 0 || hasHiddenProps(fn)) return undefined;

  const placed: PlacedSite[] = [];
  for (const site of sites) {
    const slot = slotOf(parentOf(site) as t.Node, project);
    if (!slot) return undefined;
    placed.push({ site, slot });
  }
  const prefixes = prefixesFor(placed);
  const keys = placed.map(
    ({ site }) => prefixes && keyAt(site, prefixes.get(site), parts, project),
  );
  return keys.every((key) => key !== undefined) ? keys : undefined;
}

export function writeKey(patch: Patch, { site, attribute }: SiteKey): void {
  if (attribute === undefined) return;
  const existing = attributeOf(site, 'key');
  if (existing) patch.replace(existing, attribute);
  else prependAttribute(patch, site, attribute);
}
