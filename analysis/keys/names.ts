/** A key is for identity. On an `open` flag or a search term, it would cost the focus and the scroll position. */
import { wordsOf } from '../react/state-names.js';

const IDENTITY = /^(id|uu?id|key|slug|path|pathname|route|url|src|href)$/i;
/** What changes while the user works with one and the same thing. */
const IN_PASSING =
  /^(open|visible|shown|active|(en|dis)abled|loading|query|search|term|filter|keyword|text|value|input|page|length|count|size|width|height)$/i;
const FLAG_OR_SEARCH = /^(is|has|show)[A-Z]|^(search|sort|filter)Key$/;

/** What a prop, or a path such as `user.id`, says of its value; `undefined` if nothing. */
export function roleByName(path: string): 'identity' | 'passing' | undefined {
  const name = path.replace(/^.*\./, '');
  const lastWord = wordsOf(name).at(-1) ?? '';
  if (IN_PASSING.test(lastWord) || FLAG_OR_SEARCH.test(name)) return 'passing';
  return IDENTITY.test(lastWord) ? 'identity' : undefined;
}
