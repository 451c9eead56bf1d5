/** The formatters that are known, and how to have each format a text. Nothing is downloaded. */
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { textIn } from '../project/disk.js';
import { linesOf, runProgram, type Ending } from '../subprocess.js';
import { isInOxfmtPatterns, isInPrettierIgnore } from './ignored.js';

export interface Job {
  path: string;
  text: string;
  /** Where the project runs the tool. */
  folder: string;
  /** The folder of the tool's package. */
  installation: string;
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

const RESET = '\x1b[0m';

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
      if (isInPrettierIgnore(job.path) || isInOxfmtPatterns(job.path)) return job.text;
      return outputOf(await runCommandOf(job, 'oxfmt', [`--stdin-filepath=${job.path}`]));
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
      // Without colours, Biome 1 prints the code's symbols as ASCII. With them, it wraps it in resets.
      const args = ['format', '--colors=force', `--stdin-file-path=${job.path}`];
      const ending = await runCommandOf(job, 'biome', args);
      if (ending.stderr.includes('The content was not formatted')) return job.text;
      const output = outputOf(ending);
      return output.startsWith(RESET) ? output.slice(RESET.length, -RESET.length) : output;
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
