/** Which formatter a project uses for a file, and where it is installed. */
import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { parse } from 'jsonc-parser';
import { remembered } from '../../analysis/collections.js';
import { namesIn, textIn } from '../project/disk.js';
import { foldersInRepositoryFrom, foldersUpFrom } from '../files/paths.js';
import { TOOLS, type Tool } from './tools.js';

export interface Found {
  tool: Tool;
  /** Where the project would run it. */
  folder: string;
  /** The folder of its package, if it is installed. */
  installation: string | undefined;
  /** It is in node_modules, but nothing says that the project uses it. */
  isIncidental: boolean;
}

interface Manifest {
  scripts?: Record<string, string>;
  dependencies?: Record<string, string>;
  devDependencies?: Record<string, string>;
  [key: string]: unknown;
}

/** Signs that a project uses a tool, the strongest last. A config is often left over from the one before. */
const SIGNS = { dependency: 1, config: 2, script: 4 };

function signsIn(folder: string): Map<Tool, number> {
  const names = namesIn(folder);
  const manifest = (parse(textIn(join(folder, 'package.json'))) ?? {}) as Manifest;
  const scripts = JSON.stringify([manifest.scripts, manifest['lint-staged']]);
  const signsOf = (tool: Tool): number => {
    const config = names.find((name) => tool.config.test(name));
    if (config && tool.isTurnedOff?.(join(folder, config))) return -1;
    const isDependency =
      manifest.devDependencies?.[tool.package] ?? manifest.dependencies?.[tool.package];
    return (
      (isDependency ? SIGNS.dependency : 0) +
      (config || manifest[tool.package] ? SIGNS.config : 0) +
      (tool.script.test(scripts) ? SIGNS.script : 0)
    );
  };
  return new Map(TOOLS.map((tool) => [tool, signsOf(tool)]));
}

export class Finder {
  readonly #signs = new Map<string, Map<Tool, number>>();

  /** The nearest folder that configures or runs a formatter decides; a mere dependency, if none does. */
  formatterOf(path: string): Found | undefined {
    const above = foldersUpFrom(dirname(path));
    const folders = foldersInRepositoryFrom(dirname(path));
    const signsAt = (folder: string, tool: Tool): number =>
      remembered(this.#signs, folder, () => signsIn(folder)).get(tool) ?? 0;
    const isOn = (tool: Tool): boolean => folders.every((folder) => signsAt(folder, tool) >= 0);
    const installationOf = (tool: Tool): string | undefined =>
      above
        .map((it) => join(it, 'node_modules', tool.package))
        .find((it) => existsSync(join(it, 'package.json')));

    for (const least of [SIGNS.config, SIGNS.dependency]) {
      for (const folder of folders) {
        const candidates = TOOLS.filter((tool) => signsAt(folder, tool) >= least && isOn(tool))
          .sort((a, b) => signsAt(folder, b) - signsAt(folder, a))
          .map((tool) => ({
            tool,
            folder,
            installation: installationOf(tool),
            isIncidental: false,
          }));
        const best = candidates.find(({ installation }) => installation) ?? candidates[0];
        if (best) return best;
      }
    }
    const tool = TOOLS.find((it) => isOn(it) && installationOf(it));
    return (
      tool && {
        tool,
        folder: dirname(path),
        installation: installationOf(tool),
        isIncidental: true,
      }
    );
  }
}
