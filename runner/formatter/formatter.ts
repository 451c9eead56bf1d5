/** Has the project's own formatter format what was rewritten, and nothing else. */
import { availableParallelism } from 'node:os';
import { addTo, remembered } from '../../analysis/collections.js';
import { SourceFile } from '../../analysis/syntax/source-file.js';
import { applySplices, type Splice } from '../../edits/splice.js';
import { messageOf } from '../../engine/faults.js';
import { revise, type History } from '../../engine/history.js';
import { linesOf } from '../subprocess.js';
import { someOf } from '../wording.js';
import { formattingOf, withinRewrites } from './changes.js';
import { Finder, type Found } from './find.js';

const isAllCrLf = (text: string): boolean => text.includes('\r\n') && !/(?<!\r)\n/.test(text);

/** A formatter's output may pass through a filter for terminals, which would replace these. */
const symbolsOf = (text: string): string =>
  [...new Set(text.match(/[^\p{ASCII}\s]/gu))].sort().join('');

export class Formatter {
  readonly #finder = new Finder();
  /** By path, then by text: `--verify` and `--commit` come back with the same ones. */
  readonly #results = new Map<string, Map<string, Promise<string>>>();
  #hasComplained = false;

  constructor(
    readonly nameOf: (path: string) => string,
    readonly notify: (notice: string) => void,
  ) {}

  /** Adds a revision to each of the files that needs one, and returns those. */
  async format(
    history: History,
    paths: readonly string[],
    signal?: AbortSignal,
  ): Promise<Set<string>> {
    const results = new Map<string, Splice[] | Error>();
    const waiting = paths.values();
    const work = async (): Promise<void> => {
      for (const path of waiting) {
        if (signal?.aborted) return;
        const change = history.changeTo(path);
        if (change) {
          results.set(path, await this.#splicesFor(path, change).catch((error: Error) => error));
        }
      }
    };
    await Promise.all(Array.from({ length: availableParallelism() }, work));
    signal?.throwIfAborted();

    const formatted = new Set<string>();
    const failures = new Map<string, string[]>();
    for (const path of paths) {
      const result = results.get(path) ?? [];
      if (result instanceof Error) addTo(failures, result.message, this.nameOf(path));
      else if (result.length > 0) {
        history.record(revise(new SourceFile(path, history.changeTo(path)?.after ?? ''), result));
        formatted.add(path);
      }
    }
    const [cause] = failures.keys();
    if (cause !== undefined && !this.#hasComplained) {
      this.#hasComplained = true;
      this.notify(
        `${cause}. The rewrites stand unformatted in ${someOf([...failures.values()].flat())}.`,
      );
    }
    return formatted;
  }

  async #splicesFor(
    path: string,
    { before, after }: { before: string; after: string },
  ): Promise<Splice[]> {
    const found = this.#finder.formatterOf(path);
    if (!found) return [];
    try {
      return await this.#splicesBy(found, path, before, after);
    } catch (error) {
      if (found.isIncidental) return [];
      const reason = linesOf(messageOf(error))[0]?.replace(/\.$/, '');
      const what = found.installation ? `failed: ${reason}` : 'is not installed';
      throw new Error(`The project's formatter, ${found.tool.name}, ${what}`, { cause: error });
    }
  }

  async #splicesBy(found: Found, path: string, before: string, after: string): Promise<Splice[]> {
    const results = remembered(this.#results, path, () => new Map<string, Promise<string>>());
    const format = (text: string): Promise<string> =>
      remembered(results, text, () => run(found, path, text));
    const formatted = await format(after);
    if (formatted === after) return [];
    // A formatter does not always get to its final form in one go.
    if ((await format(before)) === before) return formattingOf(after, await format(formatted));
    if (found.isIncidental) return [];

    const splices = withinRewrites(formattingOf(after, formatted), before, after);
    if (splices.length === 0) return [];
    // One splice may hold a bracket whose partner was in another.
    const isSameCode = (await format(applySplices(after, splices)).catch(() => '')) === formatted;
    return isSameCode ? splices : [];
  }
}

/** For a file of our own, such as the baseline. If the formatter can't be had, the text stands. */
export async function formattedIfPossible(path: string, text: string): Promise<string> {
  const { tool, folder, installation, isIncidental } = new Finder().formatterOf(path) ?? {};
  if (!tool || !folder || !installation || isIncidental) return text;
  const job = { path, text, folder, installation };
  const output = await tool.format(job).catch(() => text);
  const squeezed = (it: string): string => it.replace(/\s/g, '');
  return squeezed(output) === squeezed(text) ? output : text;
}

async function run(
  { tool, folder, installation }: Found,
  path: string,
  text: string,
): Promise<string> {
  if (installation === undefined) throw new Error('It is not installed.');
  const output = await tool.format({
    path,
    text,
    folder,
    installation,
  });
  if (output === text) return text;
  if (output.trim() === '' || symbolsOf(output) !== symbolsOf(text)) {
    throw new Error('it lost part of the text');
  }
  new SourceFile(path, output).parse();
  // git may have given the file other line ends than the formatter wants.
  return isAllCrLf(text) ? output.replace(/\r?\n/g, '\r\n') : output;
}
