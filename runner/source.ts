/** `check` and `fix` for one string, with no project around it and no disk. */
import { resolve } from 'node:path';
import { hostOfOneFile } from '../analysis/project/host.js';
import type { Report } from '../engine/results.js';
import { digestOf } from '../engine/fingerprint.js';
import { NO_CONFIG, type UserConfig } from './config/config.js';
import { MOST_BYTES, TOO_LARGE } from './files/read.js';
import type { LongId } from './ids.js';
import { UsageError, type FixOptions } from './options.js';
import { choose, type Plan } from './plan.js';
import { assemble, checkOnly } from './report.js';
import { failedVisit, Visitor } from './visitor.js';

export interface SourceOptions extends Pick<
  FixOptions,
  'rules' | 'transforms' | 'skip' | 'only' | 'accept'
> {
  /** The name in the report. Its extension decides the dialect. Default: `source.tsx`. */
  file?: string;
  /** What a config file would hold. None is looked for. */
  config?: UserConfig;
}

export async function runOnSource(
  source: string,
  options: SourceOptions,
  applies: Plan['applies'],
): Promise<Report & { output: string }> {
  if (typeof source !== 'string') throw new UsageError('The source must be a string.');
  const { file = 'source.tsx' } = options;
  const config =
    options.config === undefined
      ? NO_CONFIG
      : (await import('./config/schema.js')).parseConfig(options.config, '`config`');
  const path = resolve(file);
  const mark = source.startsWith('\uFEFF') ? '\uFEFF' : '';
  const text = source.slice(mark.length);
  const longIdOf: LongId = (_, id) => digestOf(file, id) + id;
  const visitor = new Visitor(
    { ...choose(options, config), paths: [path], applies },
    { ...hostOfOneFile(path), read: (it) => (it === path ? text : undefined) },
    longIdOf,
  );
  const visit =
    Buffer.byteLength(source) > MOST_BYTES ? failedVisit(TOO_LARGE) : visitor.visit(path);
  const visits = new Map([[path, visit]]);
  if (visit.errors.length === 0) checkOnly(options.only, visits, longIdOf);
  const { report } = assemble(
    { visits, history: visitor.history },
    { nameOf: () => file, longIdOf },
  );
  return { ...report, output: mark + (visitor.history.changeTo(path)?.after ?? text) };
}
