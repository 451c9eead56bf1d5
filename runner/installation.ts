/** The files that ship with the package. */
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const require = createRequire(import.meta.url);
const MANIFEST = 'react-mend/package.json';

export const packageVersion = (): string => (require(MANIFEST) as { version: string }).version;

export type PageKind = 'rules' | 'transforms' | 'risks';

export const pagePath = (kind: PageKind, name: string): string =>
  join(require.resolve(MANIFEST), '..', 'docs', kind, `${name}.md`);

export const readPage = (kind: PageKind, name: string): string =>
  readFileSync(pagePath(kind, name), 'utf8');
