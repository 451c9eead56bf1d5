/** Whether JSX needs `React` in scope. */
import { projectOf } from '../project/project.js';
import { rangeOf } from '../project/versions.js';
import type { SourceFile } from '../syntax/source-file.js';

/** The classic runtime uses `React` without naming it. It counts unless the project rules it out. */
export function mayUseClassicJsx(file: SourceFile): boolean {
  const project = projectOf(file);
  if (!project || /@jsx(Runtime classic| )/.test(file.text)) return true;
  const configs = project.host.tsconfigsOf(file.path).map((it) => project.text(it) ?? '');
  // The first to set the option overrides those that it extends.
  const jsx = /"jsx"\s*:\s*"([\w-]+)"/.exec(configs.join('\n').replace(/^\s*\/[/*].*/gm, ''))?.[1];
  if (jsx?.startsWith('react-jsx')) return false;
  return jsx === 'react' || rangeOf('next', file.path, project) === undefined;
}
