/** The manual's Markdown pages, for a terminal. */
import { joinLines, paragraph, type Display } from './text.js';

/** The width to which the pages are written. */
const PAGE_WIDTH = 100;

/** A page without the comments that mark its generated parts. */
export const withoutMarkers = (page: string): string => page.replace(/^<!--.*-->\n+/gm, '');

/** Code is matched too, so that what looks like a link in it is passed over. */
const CODE_OR_LINK = /^```[^]*?^```|`[^`]+`|\[([^\]]+)\]\(([^)]+)\)/gm;

const replaceLinks = (text: string, replace: (label: string, target: string) => string): string =>
  text.replace(CODE_OR_LINK, (code, label?: string, target?: string) =>
    label === undefined || target === undefined ? code : replace(label, target),
  );

/** A page for a place where its neighbours are not: a link to one of them is just its label. */
export const withoutLocalLinks = (page: string): string =>
  replaceLinks(page, (label, target) => (URL.canParse(target) ? `[${label}](${target})` : label));

/** Wrapped anew, with the later lines of a list item under its first word. */
function reflow(text: string, display: Display): string {
  const [bullet = ''] = /^ *(-|\d+\.) /.exec(text) ?? [];
  const words = text.slice(bullet.length).replace(/\s*\n\s*/g, ' ');
  return bullet + paragraph(words, ' '.repeat(bullet.length), display).slice(bullet.length);
}

/** A table is seldom narrow enough, so each row becomes an entry under its first cell. */
function unfold(table: string, display: Display): string {
  const [heads = [], , ...rows] = table.split('\n').map((row) =>
    row
      .split(/(?<!\\)\|/)
      .slice(1, -1)
      .map((cell) => cell.trim().replaceAll('\\|', '|')),
  );
  const entry = (cell: string, column: number): string =>
    reflow(`${column === 0 ? '-' : '  -'} ${heads[column]}: ${cell}`, display);
  return rows.flatMap((cells) => cells.map(entry)).join('\n');
}

/** `locate` turns the target of a link into something that the reader can open. */
export function formatPage(
  page: string,
  locate: (target: string) => string | undefined,
  { colors, width }: Display,
): string {
  const display = { colors, width: Math.min(width, PAGE_WIDTH) };

  const layOut = (block: string): string => {
    if (block.startsWith('#')) return colors.bold(block.replace(/^#+ /, ''));
    const text = replaceLinks(block, (label, target) => {
      const place = locate(target);
      return place ? `${label} (${place})` : label;
    });
    const items = text.split(/\n(?= *(?:-|\d+\.) )/);
    return (
      text.startsWith('|')
        ? unfold(text, display)
        : items.map((it) => reflow(it, display)).join('\n')
    )
      .replace(/`[^`]+`/g, (code) => colors.cyan(code))
      .replace(/\*\*([^*]+)\*\*/g, (_, strong: string) => colors.bold(strong));
  };

  // Splitting at the fences leaves prose and code in turn.
  const blocks = withoutMarkers(page)
    .split(/^```.*\n/m)
    .flatMap((part, index) => {
      if (index % 2 === 1) return part.trimEnd().replace(/^(?=.)/gm, '    ');
      return part.split(/\n{2,}/).flatMap((block) => (block.trim() ? layOut(block.trim()) : []));
    });
  return joinLines([blocks.join('\n\n')]);
}
