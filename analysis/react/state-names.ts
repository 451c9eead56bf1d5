/** The convention that ties a setter's name to its state's. */
import { capitalize } from '../phrases.js';

const withoutMarks = (name: string): string => name.replace(/^[_$]+(?=.)/, '');

/** `open` gives `setOpen`, and `is_open` gives `set_is_open`. */
export function setterNameFor(value: string): string {
  const name = withoutMarks(value);
  if (/^[\p{Ll}\d]+(_[\p{Ll}\d]+)+$/u.test(name)) return `set_${name}`;
  return `set${capitalize(name)}`;
}

/** `userID`, `UserId` and `user_id` all give `user id`. */
function asPhrase(name: string): string {
  const words = name.match(/\p{Lu}+s?(?!\p{Ll})|\p{Lu}?[^\p{Lu}\d_$]+|\d+/gu) ?? [];
  return words.join(' ').toLowerCase();
}

/** The words must agree, not their case: `setURL` suits `url`, and `setOpen` suits `_open`. */
export function isSetterNameFor(setter: string, value: string): boolean {
  if (setter === `set${capitalize(withoutMarks(value))}`) return true;
  return setter.startsWith('set') && asPhrase(setter) === `set ${asPhrase(value)}`;
}

/** `isMenuOpen` and `is_menu_open` are both about `Menu`, `Open`. */
export function wordsOf(name: string): string[] {
  const words = name.split(/[_$]+|(?<=[\p{Ll}\d])(?=\p{Lu})/u).filter(Boolean);
  const hasPrefix = words.length > 1 && /^(is|are)$/i.test(words[0] ?? '');
  return words.slice(hasPrefix ? 1 : 0).map(capitalize);
}

/** What a prop such as `setOpen` or `updateCount` sets; `undefined` if it isn't named that way. */
export function subjectOf(prop: string): string[] | undefined {
  if (/^(set|setter|update|updater)$/.test(prop)) return ['Value'];
  const match = /^(?:set|update|change)([\p{Lu}_].*)$|^(.+)Setter$/u.exec(prop);
  const rest = match?.[1] ?? match?.[2];
  const words = wordsOf(rest ?? '');
  return words.length > 0 && !/[^\p{ID_Continue}]/u.test(words.join('')) ? words : undefined;
}
