/** Who imports a file, as lookups: a result rests on these answers, not on every file searched. */
import { importGraphOf, type Link } from './import-graph.js';
import { defineLookup } from './lookups.js';
import type { Mention } from './mentions.js';

/** An import, without what an edit elsewhere in its file would change. */
export interface Import {
  /** The importer. */
  path: string;
  mention: Pick<Mention, 'kind' | 'specifier'>;
  isCertain: boolean;
}

interface Importers {
  /** Those that may take the export. */
  imports: Import[];
  /** Does anything import the file at all? */
  isImported: boolean;
  standIn: string | undefined;
  /** A file of the project that could not be read. */
  unread: string | undefined;
}

const toImport = ({ importer, mention: { kind, specifier }, isCertain }: Link): Import => ({
  path: importer,
  mention: { kind, specifier },
  isCertain,
});

/** `undefined` when there is no project around the file. */
export const importersOf = defineLookup(
  'importers',
  'until-update',
  (project, path: string, name: string): Importers | undefined => {
    const index = importGraphOf(project).importersAround(path);
    if (!index) return undefined;
    return {
      imports: index.linksTo(path, name).map(toImport),
      isImported: index.isImported(path),
      standIn: index.standInFor(path),
      unread: index.unread[0],
    };
  },
);

/** The imports around a file that could not be traced, and take something of this name. */
export const straysNaming = defineLookup(
  'strays',
  'until-update',
  (project, path: string, word: string): Import[] =>
    importGraphOf(project).importersAround(path)?.straysNaming(word).map(toImport) ?? [],
);
