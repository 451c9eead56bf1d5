/** A throwaway copy of a body of code, on which the built command may write. */
import { execFileSync, spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join, relative } from 'node:path';
import type { Report } from '../../engine/results.js';
import { built } from '../../tests/harness/build.js';
import { readSources } from '../../tests/harness/cases.js';
import type { Files } from '../../tests/harness/replay/modules.js';
import type { Body } from '../corpus.js';

const COMMAND = join(built(), 'bin/react-mend.js');

export class WorkingCopy {
  readonly root = realpathSync(mkdtempSync(join(tmpdir(), 'react-mend-bench-')));
  readonly folder: string;

  /** The whole project is copied, since its configs and other files bear on the verdicts. */
  constructor({ project, folder }: Body) {
    const filter = (path: string): boolean => !['node_modules', '.git'].includes(basename(path));
    cpSync(project, this.root, { recursive: true, verbatimSymlinks: true, filter });
    this.git(['init', '--quiet']);
    this.folder = join(this.root, relative(project, folder));
  }

  git(args: string[], input?: Buffer): string {
    return execFileSync('git', args, { cwd: this.root, input, stdio: 'pipe' }).toString();
  }

  /** The standard output of `react-mend fix`. */
  run(flags: readonly string[]): Buffer {
    const args = [COMMAND, 'fix', this.folder, '--force', ...flags];
    const options = { cwd: this.root, maxBuffer: Infinity };
    const { status, stdout, stderr } = spawnSync(process.execPath, args, options);
    // Status 2 with output means that some files failed, which the report tells.
    if (status === 0 || (status === 2 && stdout.length > 0)) return stdout;
    throw new Error(`react-mend ended with status ${status}:\n${stderr}`);
  }

  fix(flags: readonly string[]): Report {
    return JSON.parse(this.run([...flags, '--format=json']).toString());
  }

  /** Puts back what `read` gave earlier. */
  restore(files: Files, paths: readonly string[]): void {
    for (const path of paths) writeFileSync(join(this.root, path), files.get(path) ?? '');
  }

  /** The body's source files as they are now, by their paths in reports. */
  read(): Files {
    return new Map(
      [...readSources(this.folder)].map(([path, text]) => [relative(this.root, path), text]),
    );
  }
}

export function withCopy<T>(body: Body, use: (copy: WorkingCopy) => T): T {
  const copy = new WorkingCopy(body);
  try {
    return use(copy);
  } finally {
    rmSync(copy.root, { recursive: true });
  }
}
