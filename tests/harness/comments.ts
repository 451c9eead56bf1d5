import { parseText } from '../../analysis/syntax/parse.js';
import type { Files } from './replay/modules.js';

/** These speak of a dependency list or an effect, and go with it. */
const ABOUT_THE_EFFECT =
  /^(es|ox)lint-disable(-next)?-line .*exhaustive-deps|^biome-ignore .*Deps?/;

/** A prop's name, and the words for a setter, follow when the prop is renamed. */
const ABOUT_A_PROP =
  /\b(?:set|on|update|change)[A-Z][\w$]*|(?:(?:The|A|State) )?(?:state )?[Ss]etter(?: function)? (?:for|of) (?:the )?|Called with the new /g;

/** Line by line and without their frames, since moving a comment may indent or reshape it. */
function commentLines(files: Files): string[] {
  return [...files]
    .flatMap(([path, text]) => parseText(path, text).comments ?? [])
    .flatMap((comment) => comment.value.split(/\r?\n/))
    .map((line) =>
      line
        .replace(/^[\s*]+/, '')
        .trim()
        .replace(ABOUT_A_PROP, '_')
        .replace(/_+/g, '_')
        .replace(/\s+/g, ' '),
    )
    .filter((line) => line !== '' && !ABOUT_THE_EFFECT.test(line));
}

export function lostComments(before: Files, after: Files): string[] {
  const changed = (files: Files): Files =>
    new Map([...files].filter(([path]) => before.get(path) !== after.get(path)));
  const kept = commentLines(changed(after));
  return commentLines(changed(before)).filter((line) => {
    const index = kept.indexOf(line);
    if (index >= 0) kept.splice(index, 1);
    return index < 0;
  });
}
