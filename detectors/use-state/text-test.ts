/** Rules out, without parsing, a file whose `useState` calls are all plainly in order. */
import { mightHaveState } from '../../analysis/react/hooks.js';
import { isSetterNameFor } from '../../analysis/react/state-names.js';
import type { Settings } from '../../analysis/settings.js';

/** How much text is read before and after each `useState`. */
const LOOK_BEHIND = 120;
const LOOK_AHEAD = 20;

/** `[value, setValue] = `, at the end of the text. */
const PAIR_BEFORE = /\[\s*([\w$]+)\s*(?:,\s*([\w$]+)\s*)?\]\s*=\s*(?:React\.)?$/;

/** A declaration at the margin, which may stand in no function. */
const UNINDENTED = /\n(?:export|const|let|var)\s+(?:const\s*)?\[[^\]]*\]\s*=\s*(?:React\.)?$/;

/** An initializer function, or an argument without parentheses, comments and templates. */
const CHEAP_CALL = /(?:<[^()]*>)?\(\s*(?:\(\)\s*=>|((?:[^()'"`/]|'[^'\\\n]*'|"[^"\\\n]*")*)\))/y;

/** Is the `useState` at this offset part of another name, an import, or a call that is plainly in order? */
function looksRight(text: string, offset: number): boolean {
  const before = text.slice(Math.max(0, offset - LOOK_BEHIND), offset);
  const end = offset + 'useState'.length;
  if (/\w/.test(text.charAt(end))) return true;
  if (/^\s*[,}]/.test(text.slice(end, end + LOOK_AHEAD))) return /[{,]$/.test(before.trimEnd());
  const [, value, setter] = PAIR_BEFORE.exec(before) ?? [];
  if (!value || (setter && !isSetterNameFor(setter, value))) return false;
  if (UNINDENTED.test(before)) return false;
  CHEAP_CALL.lastIndex = end;
  const call = CHEAP_CALL.exec(text);
  return call !== null && !call[1]?.includes('new');
}

/** Most files with state have nothing to report, and the text alone can often show it. */
export function mightMisuseState(text: string, settings: Settings): boolean {
  if (settings.additionalStateHooks) return mightHaveState(text, settings);
  if (!text.includes('useState')) return false;
  const firstFunction = text.search(/=>|\bfunction\b/);
  for (let at = -1; (at = text.indexOf('useState', at + 1)) >= 0;) {
    if (!looksRight(text, at)) return true;
    const isCalled = /[(<]/.test(text.charAt(at + 'useState'.length));
    if (isCalled && (firstFunction < 0 || at < firstFunction)) return true;
  }
  if (/\bclass\s+[\w$]+\s*(?:extends\b|[{<])/.test(text)) return true;
  // `useState(…)[0]` looks like a pair up to its end.
  return /\)\[[01]\]/.test(text);
}
