/** From options, configs and paths to the plan of a run. */
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import type { FileError } from '../engine/results.js';
import type { Config } from './config/config.js';
import { Configs } from './config/load.js';
import { discover } from './files/discover.js';
import { exclusionsOf } from './files/globs.js';
import { pathFrom } from './files/paths.js';
import { statOf } from './files/walk.js';
import { UsageError, type CheckOptions, type Hooks } from './options.js';
import { choose, type Plan } from './plan.js';

export interface Prepared {
  plan: Plan;
  /** The config of the run as a whole. */
  config: Config;
  configFolder: string;
  /** The real path of the working directory. */
  cwd: string;
  /** A real path as the report spells it. */
  nameOf: (path: string) => string;
  scheduling: { jobs?: number; cache?: { location?: string } };
  errors: FileError[];
  /** Tells the user something now, and in the report. */
  notify: (notice: string) => void;
  notices: readonly string[];
}

function cacheOf(
  options: CheckOptions,
  config: Config,
  cwd: string,
): { location?: string } | undefined {
  const { cache, cacheLocation } = options;
  if (cacheLocation !== undefined && cache !== false) {
    return { location: resolve(cwd, cacheLocation) };
  }
  const isOn = cache ?? config.cache ?? config.cacheLocation !== undefined;
  return isOn ? { location: config.cacheLocation } : undefined;
}

export async function prepare(
  options: CheckOptions,
  { wantsEdits, debug, onNotice }: Hooks,
  applies: Plan['applies'],
): Promise<Prepared> {
  const cwd = resolve(options.cwd ?? '');
  if (!statOf(cwd)?.isDirectory()) throw new UsageError(`${cwd}: no such folder.`);
  const realCwd = realpathSync.native(cwd);
  const configs = new Configs(cwd, options.config);
  const ofRun = await configs.ofRun();
  const choice = choose(options, ofRun.config);

  const excluded = exclusionsOf(ofRun.config.ignore, ofRun.folder);
  const found = discover(options.paths ?? ['.'], cwd, excluded);
  const paths = [...found.names.keys()];
  const configOf = await configs.ofFiles(paths);
  const distinct = [...new Set(configOf.values())];
  const nested = distinct.some((it) => it !== ofRun)
    ? distinct.map(({ config, folder }) => ({
        folder: realpathSync.native(folder),
        ...choose(options, config),
      }))
    : [];

  const notices: string[] = [];
  const notify = (notice: string): void => {
    if (notices.includes(notice)) return;
    notices.push(notice);
    onNotice?.(notice);
  };
  for (const notice of [...configs.notices, ...found.notices]) notify(notice);
  return {
    plan: {
      ...choice,
      nested: nested.sort((a, b) => b.folder.length - a.folder.length),
      paths: [...configOf.keys()],
      cwd: realCwd,
      applies,
      wantsEdits,
      debug,
    },
    config: ofRun.config,
    configFolder: ofRun.folder,
    cwd: realCwd,
    nameOf: (path) => found.names.get(path) ?? pathFrom(realCwd, path),
    scheduling: { jobs: options.jobs, cache: cacheOf(options, ofRun.config, cwd) },
    errors: found.errors,
    notify,
    notices,
  };
}

/** `--changed`. It is a step of its own, since `fix` may first have to recover some files. */
export async function limitToChanged(
  prepared: Prepared,
  ref: string | undefined,
): Promise<Prepared> {
  if (ref === undefined) return prepared;
  const { changedAmong } = await import('./git/changed.js');
  const { plan } = prepared;
  return { ...prepared, plan: { ...plan, paths: changedAmong(plan.paths, ref) } };
}
