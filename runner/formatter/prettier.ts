/** The project's Prettier, 2 or 3, through its API: starting its command for each file takes too long. */
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { ResolverFactory } from 'oxc-resolver';
import { isInPrettierIgnore } from './ignored.js';
import type { Job } from './tools.js';

interface Options {
  plugins?: unknown[];
}

/** The part of the API that both versions have. */
interface Prettier {
  clearConfigCache(): unknown;
  resolveConfig(path: string, options: { editorconfig: true }): Promise<Options | null>;
  format(text: string, options: Options & { filepath: string }): string | Promise<string>;
}

/** Prettier would look for a plugin from the process's working directory, which may be anywhere. */
function located(plugin: unknown, folder: string): unknown {
  if (typeof plugin !== 'string') return plugin;
  return (
    new ResolverFactory({ conditionNames: ['node', 'import'] }).sync(folder, plugin).path ?? plugin
  );
}

export async function formatWithPrettier({
  path,
  text,
  folder,
  installation,
}: Job): Promise<string> {
  if (isInPrettierIgnore(path)) return text;
  const prettier = createRequire(join(installation, 'package.json'))(installation) as Prettier;
  // A process that uses the API may outlive an edit of the config.
  await prettier.clearConfigCache();
  const options = await prettier.resolveConfig(path, { editorconfig: true });
  const plugins = options?.plugins?.map((plugin) => located(plugin, folder)) ?? [];
  return prettier.format(text, { ...options, plugins, filepath: path });
}
