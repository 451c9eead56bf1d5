/** Runs other programs: formatters, git's hooks and the commands of `--verify`. */
import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout as delay } from 'node:timers/promises';
import { stripVTControlCharacters } from 'node:util';
import { causeOf } from './files/errors.js';

export interface Launch {
  cwd: string;
  env?: NodeJS.ProcessEnv;
  input?: string;
  signal?: AbortSignal;
}

export interface Ending {
  /** `undefined` if it succeeded. Else such as "exit code 1". */
  failure: string | undefined;
  stdout: string;
  stderr: string;
}

/** How long a program has to tidy up after SIGTERM. */
const GRACE_MS = 2000;
/** A daemon that a program leaves behind can hold its pipes open for good. */
const DRAIN_MS = 1000;
/** A test suite may print gigabytes, and only the end says why it failed. */
const KEPT_CHARACTERS = 10_000;
const SHOWN_LINES = 20;

const expiry = (ms: number): Promise<unknown> => delay(ms, undefined, { ref: false });

async function endingOf(
  child: ChildProcess,
  { input, signal }: Launch,
  kill: (how: NodeJS.Signals) => void,
  keep: (output: string) => string = String,
): Promise<Ending> {
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr'] as const) {
    child[name]
      ?.setEncoding('utf8')
      .on('data', (text) => (output[name] = keep(output[name] + text)));
  }
  // A program that ends without reading its input says why in its own way.
  child.stdin?.on('error', () => {}).end(input);
  const closed = new Promise((resolve) => child.once('close', resolve));
  let deadline: NodeJS.Timeout | undefined;
  const stop = (): void => {
    kill('SIGTERM');
    deadline = setTimeout(kill, GRACE_MS, 'SIGKILL');
  };
  if (signal?.aborted) stop();
  signal?.addEventListener('abort', stop);
  try {
    const [code, killedBy] = (await once(child, 'exit')) as [number | null, string | null];
    await Promise.race([closed, expiry(DRAIN_MS)]);
    return { ...output, failure: code === 0 ? undefined : (killedBy ?? `exit code ${code}`) };
  } catch (error) {
    return { ...output, failure: causeOf(error) };
  } finally {
    signal?.removeEventListener('abort', stop);
    clearTimeout(deadline);
    if (signal?.aborted) kill('SIGKILL');
    child.stdout?.destroy();
    child.stderr?.destroy();
  }
}

/** No shell reads the arguments. The program keeps the terminal, where it may ask for a passphrase. */
export function runProgram(
  program: string,
  args: readonly string[],
  launch: Launch,
): Promise<Ending> {
  const child = spawn(program, args, { cwd: launch.cwd, env: launch.env, windowsHide: true });
  return endingOf(child, launch, (how) => child.kill(how));
}

/** Runs a user's command line in a process group of its own, so that `signal` ends all of it. */
export function runShell(command: string, launch: Launch): Promise<Ending> {
  const isWindows = process.platform === 'win32';
  const child = spawn(command, { cwd: launch.cwd, shell: true, detached: !isWindows });
  const kill = (how: NodeJS.Signals): void => {
    if (child.pid === undefined) return;
    try {
      if (isWindows) spawnSync('taskkill', ['/pid', String(child.pid), '/t', '/f']);
      else process.kill(-child.pid, how);
    } catch {
      // It has all ended already.
    }
  };
  return endingOf(child, launch, kill, (output) => output.slice(-KEPT_CHARACTERS));
}

export const linesOf = (output: string): string[] =>
  stripVTControlCharacters(output)
    .split(/[\r\n]+/)
    .filter((line) => line.trim() !== '');

/** The end of what a program printed, to follow a message about its failure. */
export const lastWordsOf = ({ stdout, stderr }: Ending): string =>
  [stdout, stderr]
    .flatMap((output) => linesOf(output).slice(-SHOWN_LINES))
    .map((line) => `\n  ${line}`)
    .join('');
