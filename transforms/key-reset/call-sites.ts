/** Puts the key on each element that renders the component. */
import { unitAround } from '../../analysis/component/phases.js';
import type { KeySite } from '../../analysis/keys/sites.js';
import type { Slot } from '../../analysis/keys/slots.js';
import { tagNameOf } from '../../analysis/react/passed-props.js';
import { fileOf, type SourceFile } from '../../analysis/syntax/source-file.js';
import { jsxExpressionCode, prependAttribute } from '../../edits/attributes.js';
import { Patch } from '../../edits/patch.js';
import { styleOf } from '../../edits/style.js';
import type { Claim } from '../../engine/transform.js';

/** The keys, written, and what the grader needs to know of them. */
export interface Keying {
  patch: Patch;
  claims: Claim[];
  slots: Slot[];
  onRequest?: string;
}

/** With more, the next caller is too likely to forget the key. */
const MOST_SITES = 3;

export function keyAttribute(values: readonly string[], file: SourceFile, prefix?: string): string {
  const { pad, quote } = styleOf(file);
  const pieces = values.map(
    (it) => `\${${pad}${it.replace(/^"(.*)"$/, `${quote}$1${quote}`)}${pad}}`,
  );
  const [only = ''] = values;
  if (prefix || values.length > 1) {
    return `key=${jsxExpressionCode(`\`${[prefix ?? [], pieces].flat().join(':')}\``, file)}`;
  }
  return `key=${only.startsWith('"') ? only : jsxExpressionCode(only, file)}`;
}

export function keyCallSites(sites: readonly KeySite[]): Keying {
  const patch = new Patch();
  for (const { site, values, slot } of sites) {
    const label = tagNameOf(site)
      .replace(/^.*\.|\$/g, '')
      .replace(/(?<=[a-z\d])(?=[A-Z])/g, '-');
    const prefix = slot?.hasKeyedSibling ? label.toLowerCase() : undefined;
    if (slot) prependAttribute(patch, site, keyAttribute(values, fileOf(site), prefix));
  }
  const slots = sites.flatMap(({ slot }) => slot ?? []);
  const tooMany = `All ${slots.length} elements of the component would need the key.`;
  const claims = sites.map(({ site }) => unitAround(site) ?? site);
  return { patch, claims, slots, onRequest: slots.length > MOST_SITES ? tooMany : undefined };
}
