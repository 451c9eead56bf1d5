/** What a later run does about a write that was cut off by SIGKILL or a power cut. */
import { headOf } from '../git/command.js';
import { UsageError } from '../options.js';
import { countOf, someOf } from '../wording.js';
import type { Home } from './home.js';
import { hasJournal, readJournal, removeJournal, type Entry, type Journal } from './journal.js';
import { isLocked } from './lock.js';
import { bytesAt, isEdited, restore } from './restore.js';

/** Was the edit made to the new text? Then it has more of that one's own lines than of the old. */
function buildsOnNewText({ original, after }: Entry, bytes: Buffer): boolean {
  const linesOf = (it: Uint8Array): Set<string> =>
    new Set(Buffer.from(it).toString('latin1').split('\n'));
  const [now, old, fresh] = [linesOf(bytes), linesOf(original), linesOf(after)];
  const kept = (own: Set<string>, other: Set<string>): number =>
    [...own].filter((line) => !other.has(line) && now.has(line)).length;
  return kept(fresh, old) > kept(old, fresh);
}

/** Undoing gives a clean tree to start from, unless the user has gone on from the new one. */
function shouldFinish({ purpose, head, entries }: Journal, { root }: Home): boolean {
  if (purpose === 'verify') return false;
  const files = entries.map((entry) => ({ entry, bytes: bytesAt(entry.path) }));
  const written = files.filter(({ entry, bytes }) => bytes?.equals(entry.after));
  return (
    (purpose === 'keep' && written.length === files.length) ||
    (written.length > 0 && headOf(root) !== head) ||
    files.some(
      ({ entry, bytes }) => bytes && isEdited(entry, bytes) && buildsOnNewText(entry, bytes),
    )
  );
}

/** Call it with the lock held. It throws if a file is left that someone has to look at. */
export function recover(
  home: Home,
  nameOf: (path: string) => string,
  notify: (notice: string) => void,
): void {
  if (!hasJournal(home)) return removeJournal(home);
  const journal = readJournal(home);
  const finishes = shouldFinish(journal, home);
  const { edited, stranded } = restore(journal.entries, finishes ? 'after' : 'original');
  const cutOff = `An earlier \`fix\` was cut off while it wrote ${countOf(journal.entries.length, 'file')}.`;
  if (stranded.length > 0) {
    throw new UsageError(
      `${cutOff} It can't be recovered, since ${someOf(stranded.map(nameOf))} can't be written. See to that, and run again.`,
    );
  }
  removeJournal(home);
  const done = `${cutOff} Its work has now been ${finishes ? 'finished' : 'undone'}`;
  if (edited.length === 0) return notify(`${done}.`);
  throw new UsageError(
    `${done}, except in what has been edited since: ${edited.map(nameOf).join(', ')}. ` +
      'See that this still fits the files around it, and run again.',
  );
}

/** For a run that only reads. */
export function warningsAbout(homes: readonly Home[]): string[] {
  return homes
    .filter(hasJournal)
    .map((home) =>
      isLocked(home)
        ? 'Another `react-mend fix` is rewriting this project, so these results may not last.'
        : 'An earlier `fix` was cut off, and the project may be half rewritten. Run `react-mend fix` to recover it.',
    );
}
