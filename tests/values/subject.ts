import type * as t from '@babel/types';
import { posix } from 'node:path';
import { hostOfOneFile } from '../../analysis/project/host.js';
import { Project } from '../../analysis/project/project.js';
import type { Settings } from '../../analysis/settings.js';
import { textOf } from '../../analysis/syntax/source-file.js';

export interface Surroundings {
  /** Other modules, by their name without an extension. */
  modules?: Record<string, string>;
  /** The `dependencies` of the `package.json`. */
  dependencies?: Record<string, string>;
  /** Any other files, by their whole path. */
  files?: Record<string, string>;
  settings?: Settings;
  extension?: 'tsx' | 'jsx';
}

/** The argument of the call `ask(…)` in a sample, and a project around it. */
export function subjectOf(
  code: string,
  { modules = {}, dependencies, files = {}, settings, extension = 'tsx' }: Surroundings = {},
): [t.Node, Project] {
  const main = `/app/main.${extension}`;
  const others = Object.entries(modules).map(([name, text]) => [`/app/${name}.tsx`, text] as const);
  const texts = new Map([[main, code], ...others]);
  const project = new Project(
    {
      ...hostOfOneFile(main),
      read: (path) =>
        files[path] ??
        (path === '/app/package.json' ? JSON.stringify({ dependencies }) : texts.get(path)),
      filesAround: () => [...texts.keys()],
      resolve(specifier) {
        if (!specifier.startsWith('.')) return { kind: 'package' };
        const path = posix.join('/app', `${specifier}.tsx`);
        return texts.has(path) ? { kind: 'file', path } : { kind: 'unknown' };
      },
    },
    settings,
  );
  const calls = project.file(main)?.all('CallExpression');
  const subject = calls?.find((call) => textOf(call.callee) === 'ask')?.arguments[0];
  if (!subject) throw new Error('The sample has no `ask(…)`.');
  return [subject, project];
}

/** A component whose last statement asks about `expression`. `above` stands outside it. */
export const inComponent = (expression: string, body = '', above = ''): string =>
  `${above}\nfunction Panel({ rows, label, user, format, onPick, inputRef }) { ${body}; ask(${expression}); }`;
