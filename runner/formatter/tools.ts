/** The formatters that are known, and how to have each format a text. Nothing is downloaded. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'jsonc-parser';
import { foldersInRepositoryFrom } from '../files/paths.js';
import { textIn } from '../project/disk.js';
import { linesOf, runProgram, type Ending } from '../subprocess.js';

export interface Job {
  path: string;
  text: string;
  /** Where the project runs the tool. */
  folder: string;
  /** The folder of the tool's package. */
  installation: string;
  /** Each `.prettierignore` above the file. */
  ignoreFiles: readonly string[];
}

export interface Tool {
  name: string;
  package: string;
  /** The names of its config files. */
  config: RegExp;
  /** A script that formats with it. */
  script: RegExp;
  isTurnedOff?(configPath: string): boolean;
  /** A file that the tool ignores comes back as it is. */
  format(job: Job): Promise<string>;
}

const TIME_LIMIT_MS = 60_000;

export const ignoreFilesAbove = (path: string): string[] =>
  foldersInRepositoryFrom(dirname(path))
    .map((folder) => join(folder, '.prettierignore'))
    .filter((it) => existsSync(it));

/** Runs the package's own script with this Node, which needs neither a shell nor the PATH. */
function runCommandOf(
  { installation, folder, text }: Job,
  name: string,
  args: readonly string[],
): Promise<Ending> {
  const { bin } = parse(textIn(join(installation, 'package.json'))) as {
    bin?: string | Record<string, string>;
  };
  const script = join(installation, (typeof bin === 'string' ? bin : bin?.[name]) ?? `bin/${name}`);
  const signal = AbortSignal.timeout(TIME_LIMIT_MS);
  return runProgram(process.execPath, [script, ...args], { cwd: folder, input: text, signal });
}

function outputOf({ failure, stdout, stderr }: Ending): string {
  if (!failure) return stdout;
  const lines = linesOf(stderr).map((line) => line.trim());
  throw new Error(
    lines.find((line) => /^(×|x |\w*error)/i.test(line))?.replace(/^[×x] /, '') ??
      lines[0] ??
      failure,
  );
}

interface BiomeConfig {
  formatter?: { enabled?: boolean };
  javascript?: BiomeConfig;
}

/** If the signs are equal, the earlier is the one that the project has moved to. */
export const TOOLS: readonly Tool[] = [
  {
    name: 'oxfmt',
    package: 'oxfmt',
    config: /^(\.oxfmtrc\.jsonc?|oxfmt\.config\.[cm]?[jt]s)$/,
    script: /\boxfmt\b/,
    async format(job: Job): Promise<string> {
      const ignores = job.ignoreFiles.map((file) => `--ignore-path=${file}`);
      return outputOf(
        await runCommandOf(job, 'oxfmt', [`--stdin-filepath=${job.path}`, ...ignores]),
      );
    },
  },
  {
    name: 'Biome',
    package: '@biomejs/biome',
    config: /^\.?biome\.jsonc?$/,
    script: /\bbiome (format|check|ci)\b/,
    isTurnedOff(configPath: string): boolean {
      const { formatter, javascript } = (parse(textIn(configPath)) ?? {}) as BiomeConfig;
      return (javascript?.formatter?.enabled ?? formatter?.enabled) === false;
    },
    async format(job: Job): Promise<string> {
      const ending = await runCommandOf(job, 'biome', ['format', `--stdin-file-path=${job.path}`]);
      return ending.stderr.includes('The content was not formatted') ? job.text : outputOf(ending);
    },
  },
  {
    name: 'Prettier',
    package: 'prettier',
    config: /^(\.prettierrc(\.\w+)?|prettier\.config\.[cm]?[jt]s)$/,
    script: /\bprettier\b/,
    format: async (job) => (await import('./prettier.js')).formatWithPrettier(job),
  },
];
