/** Whether loading a module does something, so that its import can't simply go. */
import { parsedFile } from '../project/exports.js';
import { importersOf } from '../project/importers.js';
import { isScriptPath } from '../project/module-paths.js';
import type { Project } from '../project/project.js';
import { impuritiesOf } from '../values/purity.js';

/** Does the module act on the outside as it loads, or load one that does and that nothing else loads? */
export function actsOnLoad(path: string, project: Project): boolean {
  const compute = (): boolean => {
    const file = isScriptPath(path) ? parsedFile(path, project) : undefined;
    if (!file) return false;
    if (impuritiesOf(file.program, project).some(({ kind }) => kind === 'side-effect')) return true;
    return file.program.body.some((statement) => {
      if (!('source' in statement) || !statement.source) return false;
      if (statement.type === 'ImportDeclaration' && statement.specifiers.length === 0) {
        return !/\.(s?css|less)$/.test(statement.source.value);
      }
      const target = project.host.resolve(statement.source.value, path);
      if (target.kind !== 'file') return false;
      const importers = importersOf(project, target.path, '*')?.imports ?? [];
      return importers.every((it) => it.path === path) && actsOnLoad(target.path, project);
    });
  };
  return project.remember('acts on load', path, compute, false);
}
