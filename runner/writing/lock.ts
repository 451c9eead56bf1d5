/**
 * Keeps two runs from writing in one project. Each run adds a file named for itself, and goes
 * ahead only if it then sees no other that is alive. So no lock is ever taken over, which could race.
 */
import { randomUUID } from 'node:crypto';
import { closeSync, mkdirSync, openSync, rmdirSync, rmSync, statSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { digestOf } from '../../engine/fingerprint.js';
import { causeOf } from '../files/errors.js';
import { UsageError } from '../options.js';
import { namesIn, textIn } from '../project/disk.js';
import type { Home } from './home.js';

const PATIENCE_MS = 15_000;
const RETRY_MS = 200;
/** A process on another machine can't be asked, so its lock stands for this long. */
const FOREIGN_LIFE_MS = 60 * 60 * 1000;

interface Holder {
  pid: number;
  path: string;
}

/** On Linux, what tells a process from a later one with its number. Empty elsewhere. */
function birthOf(pid: number): string {
  const [state, ...fields] = textIn(`/proc/${pid}/stat`)
    .replace(/^[^]*\) /, '')
    .split(' ');
  if (!state) return '';
  return state === 'Z'
    ? 'ended'
    : digestOf(textIn('/proc/sys/kernel/random/boot_id'), fields[18] ?? '');
}

function isRunning(pid: number, birth: string): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
  return birthOf(pid) === birth;
}

function locksIn({ folder }: Home): (Holder & { isLive: boolean })[] {
  return namesIn(folder).flatMap((name) => {
    const [kind, host, pid, birth = ''] = name.split('_');
    if (kind !== 'lock') return [];
    const path = join(folder, name);
    const age = Date.now() - (statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0);
    const isLive =
      host === digestOf(hostname()) ? isRunning(Number(pid), birth) : age < FOREIGN_LIFE_MS;
    return [{ pid: Number(pid), path, isLive }];
  });
}

export const isLocked = (home: Home): boolean => locksIn(home).some(({ isLive }) => isLive);

function create(home: Home, name: string): void {
  for (let attempt = 1; ; attempt++) {
    try {
      mkdirSync(home.folder, { recursive: true });
      return closeSync(openSync(join(home.folder, name), 'w'));
    } catch (error) {
      // A run that was just leaving took the empty folder with it.
      if ((error as NodeJS.ErrnoException).code === 'ENOENT' && attempt < 5) continue;
      throw new UsageError(
        `Nothing was written, since ${home.folder} can't hold a journal: ${causeOf(error)}.`,
      );
    }
  }
}

function remove({ folder }: Home, name: string): void {
  try {
    rmSync(join(folder, name), { force: true });
    rmdirSync(folder);
  } catch {
    // It still holds a journal, or the lock of a run that is waiting.
  }
}

/** Takes the lock, or else says who has it. */
function attempt(home: Home, name: string): Holder | undefined {
  create(home, name);
  const others = locksIn(home).filter(({ path }) => path !== join(home.folder, name));
  for (const { path, isLive } of others) if (!isLive) rmSync(path, { force: true });
  return others.find(({ isLive }) => isLive);
}

/** Waits a little for another run to end. Resolves to the function that unlocks. */
export async function lock(
  homes: readonly Home[],
  onWait?: (step: string) => void,
): Promise<() => void> {
  const name = ['lock', digestOf(hostname()), process.pid, birthOf(process.pid), randomUUID()].join(
    '_',
  );
  const unlock = (): void => homes.forEach((home) => remove(home, name));
  const deadline = Date.now() + PATIENCE_MS;
  for (let round = 0; ; round++) {
    let holder: Holder | undefined;
    try {
      for (const home of homes) holder ??= attempt(home, name);
    } catch (error) {
      unlock();
      throw error;
    }
    if (!holder) return unlock;
    unlock();
    if (Date.now() > deadline) {
      throw new UsageError(
        `Another \`react-mend fix\` (process ${holder.pid}) is running in this project, so nothing was ` +
          `written. Wait for it or, if it is gone, delete ${holder.path}`,
      );
    }
    if (round === 1) onWait?.(`Waiting for another run in this project (process ${holder.pid})`);
    // At random, since two that start together both step back.
    await delay(Math.random() * RETRY_MS);
  }
}
