/** The files that Prettier and oxfmt leave alone. Older versions don't ask when given a text. */
import { dirname, join } from 'node:path';
import ignore from 'ignore';
import { parse } from 'jsonc-parser';
import { foldersInRepositoryFrom, pathFrom } from '../files/paths.js';
import { textIn } from '../project/disk.js';

/** `patternsIn` gives what a folder above the file rules out, as in a `.gitignore` there. */
const isIgnoredBy = (path: string, patternsIn: (folder: string) => string | string[]): boolean =>
  foldersInRepositoryFrom(dirname(path)).some((folder) =>
    ignore({ ignorecase: false }).add(patternsIn(folder)).ignores(pathFrom(folder, path)),
  );

export const isInPrettierIgnore = (path: string): boolean =>
  isIgnoredBy(path, (folder) => textIn(join(folder, '.prettierignore')));

export const isInOxfmtPatterns = (path: string): boolean =>
  isIgnoredBy(path, (folder) =>
    ['.oxfmtrc.json', '.oxfmtrc.jsonc'].flatMap((name) => {
      const config = parse(textIn(join(folder, name))) as { ignorePatterns?: string[] } | undefined;
      return config?.ignorePatterns ?? [];
    }),
  );
