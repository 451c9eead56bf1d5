/** Takes rewritten texts to bytes. Files that a rewrite ties together share one fate. */
import { accessSync, constants } from 'node:fs';
import { remembered } from '../../analysis/collections.js';
import { messageOf } from '../../engine/faults.js';
import type { History } from '../../engine/history.js';
import { encode } from '../files/encoding.js';
import { readSource, type DiskFile } from '../files/read.js';
import type { FileChange } from '../options.js';
import type { Visit } from '../visitor.js';
import { CHANGED_ON_DISK, unwritable, type WriteFailure } from '../writing/replace.js';

/** By real path. */
export type Changes = ReadonlyMap<string, FileChange>;

export interface Group {
  /** With the files whose findings were answered, though they may not have changed. */
  paths: readonly string[];
  changes: Changes;
  failure?: WriteFailure;
}

function tiedPaths(visits: ReadonlyMap<string, Visit>): string[][] {
  const groupOf = new Map<string, string[]>();
  for (const [path, { revisions }] of visits) {
    if (revisions.length === 0) continue;
    const tied = new Set([path, ...revisions.map((revision) => revision.path)]);
    const group = [...new Set([...tied].flatMap((it) => groupOf.get(it) ?? it))];
    for (const member of group) groupOf.set(member, group);
  }
  return [...new Set(groupOf.values())];
}

/** The rewritten files as they were, which the disk stops saying with the first write. */
export class Originals {
  readonly #files = new Map<string, DiskFile>();

  constructor(readonly nameOf: (path: string) => string) {}

  get texts(): [path: string, text: string][] {
    return [...this.#files].map(([path, { text }]) => [path, text]);
  }

  groupsOf(visits: ReadonlyMap<string, Visit>, history: History): Group[] {
    return tiedPaths(visits).map((paths) => {
      const changes = new Map<string, FileChange>();
      for (const path of paths) {
        const texts = history.changeTo(path);
        try {
          if (texts && texts.after !== texts.before) changes.set(path, this.#changeTo(path, texts));
        } catch (error) {
          return { paths, changes, failure: { path, message: messageOf(error), stranded: [] } };
        }
      }
      return { paths, changes };
    });
  }

  #changeTo(path: string, texts: { before: string; after: string }): FileChange {
    const { bytes, text, encoding } = remembered(this.#files, path, () => readSource(path));
    if (text !== texts.before) throw new Error(CHANGED_ON_DISK);
    return {
      file: this.nameOf(path),
      before: { bytes, text },
      after: { bytes: encode(texts.after, encoding), text: texts.after },
    };
  }
}

/** The group, failed if one of its files is read-only. */
export function ifWritable(group: Group): Group {
  for (const path of group.failure ? [] : group.changes.keys()) {
    try {
      accessSync(path, constants.W_OK);
    } catch (error) {
      return { ...group, failure: { path, message: unwritable(error), stranded: [] } };
    }
  }
  return group;
}

export const changesOf = (groups: readonly Group[]): Changes =>
  new Map(groups.flatMap(({ changes, failure }) => (failure ? [] : [...changes])));

/** The files whose rewrites were given up, each with the message for it. */
export function failuresOf(
  groups: readonly Group[],
  nameOf: (path: string) => string,
): Map<string, string> {
  const failures = new Map<string, string>();
  for (const { paths, failure } of groups) {
    if (!failure) continue;
    const tie = `Its rewrites go with those of ${nameOf(failure.path)}, which could not be written`;
    for (const path of paths) failures.set(path, `${tie}, so it is left as it was.`);
    for (const path of failure.stranded) {
      failures.set(path, `${tie}, but it could not be put back: restore it by hand.`);
    }
    failures.set(failure.path, failure.message);
  }
  return failures;
}
