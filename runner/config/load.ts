/** The configs of a run: the one for the run as a whole, and the nearest to each file. */
import { realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { remembered } from '../../analysis/collections.js';
import { causeOf } from '../files/errors.js';
import { exclusionsOf, type Exclusions } from '../files/globs.js';
import { pathFrom } from '../files/paths.js';
import { UsageError } from '../options.js';
import { NO_CONFIG, type Config } from './config.js';
import { configsIn, MANIFEST, MANIFEST_KEY } from './find.js';
import { readData } from './read.js';

export interface LoadedConfig {
  config: Config;
  /** Where its patterns and paths start. */
  folder: string;
}

/** `name` is the file as messages call it. */
async function load(path: string, name: string): Promise<LoadedConfig> {
  const isManifest = basename(path) === MANIFEST;
  let written: unknown;
  try {
    written = await readData(path);
    if (isManifest) written = (written as Record<string, unknown>)[MANIFEST_KEY];
    if (isManifest && written === undefined) throw new Error(`it has no key \`${MANIFEST_KEY}\``);
  } catch (cause) {
    const reason = causeOf(cause).replace(/\s+/g, ' ').trim();
    throw new UsageError(`${name}: The config could not be read: ${reason}.`, { cause });
  }
  const { parseConfig } = await import('./schema.js');
  const config = parseConfig(written, isManifest ? `${name}, under \`${MANIFEST_KEY}\`` : name);
  const folder = dirname(path);
  const baseline = config.baseline && resolve(folder, config.baseline);
  const cacheLocation = config.cacheLocation && resolve(folder, config.cacheLocation);
  return { config: { ...config, baseline, cacheLocation }, folder };
}

/** Each method throws a `UsageError` for a config that is wrong, or wrongly named. */
export class Configs {
  /** A line for each config that another in its folder outranks. */
  readonly notices: string[] = [];
  readonly #nearest = new Map<string, Promise<LoadedConfig | undefined>>();
  #ofRun: Promise<LoadedConfig> | undefined;

  /** `given` is the file of `--config`, which then stands for all others. */
  constructor(
    readonly cwd: string,
    readonly given?: string,
  ) {}

  /** The one that is given, or else the nearest at or above the working directory. */
  ofRun(): Promise<LoadedConfig> {
    const { cwd, given } = this;
    return (this.#ofRun ??=
      given === undefined
        ? this.#nearestTo(cwd).then((found) => found ?? { config: NO_CONFIG, folder: cwd })
        : load(resolve(cwd, given), given));
  }

  /** The config of each file, by its real path, except the files that their own config ignores. */
  async ofFiles(paths: Iterable<string>): Promise<Map<string, LoadedConfig>> {
    const ofRun = await this.ofRun();
    const realCwd = realpathSync.native(this.cwd);
    const exclusions = new Map<LoadedConfig, Exclusions>();
    const configs = new Map<string, LoadedConfig>();
    for (const real of paths) {
      // Below the working directory, a file is looked up by the way that the run's config was.
      const way = pathFrom(realCwd, real);
      const path = way.startsWith('../') ? real : join(this.cwd, way);
      const own = this.given === undefined ? await this.#nearestTo(dirname(path)) : undefined;
      if (own && own !== ofRun) {
        const ignored = remembered(exclusions, own, () =>
          exclusionsOf(own.config.ignore, own.folder),
        );
        if (ignored.hasFile(path)) continue;
      }
      configs.set(real, own ?? ofRun);
    }
    return configs;
  }

  #nearestTo(folder: string): Promise<LoadedConfig | undefined> {
    return remembered(this.#nearest, folder, async () => {
      const nameOf = (path: string): string => pathFrom(this.cwd, path);
      const { paths, nearMiss } = configsIn(folder);
      if (nearMiss) throw new UsageError(`${nameOf(nearMiss.path)}: ${nearMiss.advice}`);
      const [path, ...outranked] = paths;
      if (!path) return dirname(folder) === folder ? undefined : this.#nearestTo(dirname(folder));
      for (const other of outranked) {
        this.notices.push(
          `The config in ${nameOf(other)} is not read: ${nameOf(path)} comes first.`,
        );
      }
      return load(path, nameOf(path));
    });
  }
}
