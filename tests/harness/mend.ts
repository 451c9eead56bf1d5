/** `check` and `fix` on files in memory. */
import { hostOfOneFile, type ProjectHost } from '../../analysis/project/host.js';
import { Project } from '../../analysis/project/project.js';
import type { SourceFile } from '../../analysis/syntax/source-file.js';
import { rules } from '../../detectors/index.js';
import { detect, withDefaults } from '../../engine/detect.js';
import { fixFile } from '../../engine/fix-loop.js';
import type { Selection } from '../../engine/judge.js';
import { judge, toFinding } from '../../engine/judge.js';
import type { Applied, Finding } from '../../engine/results.js';
import { transforms } from '../../transforms/index.js';
import { resolveRelative, type Files } from './replay/modules.js';
import type { Script } from './script.js';

export interface Setup extends Selection, Pick<Script, 'settings'> {
  /** Default: a file stands alone, and several are a whole project. */
  host?: ProjectHost;
}

export const EVERYTHING: Selection = { rules: rules.map(withDefaults), transforms };

export function hostInMemory(files: Files): ProjectHost {
  const paths = [...files.keys()];
  const alone = hostOfOneFile(paths[0] ?? '');
  if (paths.length === 1) return alone;
  return {
    ...alone,
    resolve(specifier, importer) {
      const path = resolveRelative(files, specifier, importer);
      return path ? { kind: 'file', path } : alone.resolve(specifier, importer);
    },
    filesAround: () => paths,
    isWritable: (path) => files.has(path),
  };
}

function open(files: Files, { host = hostInMemory(files), settings }: Setup) {
  const read = (path: string): string | undefined => files.get(path) ?? host.read(path);
  const project = new Project(Object.assign(Object.create(host), { read }), settings);
  return { project, paths: [...files.keys()].filter((path) => host.isWritable(path)) };
}

export function check(files: Files, setup: Setup): Finding[] {
  const { project, paths } = open(files, setup);
  return paths.flatMap((path) => {
    const file = project.file(path);
    return file ? checkFile(file, setup, project) : [];
  });
}

export interface Fixed {
  files: Files;
  applied: Applied[];
}

export function fix(files: Files, setup: Setup, unsafe: boolean): Fixed {
  const { project, paths } = open(files, setup);
  const applied: Applied[] = [];
  // A rewrite in one file can open the way for another in a file that was already visited.
  for (let round = 0, known = -1; applied.length > known && round < paths.length; round++) {
    known = applied.length;
    for (const path of paths) applied.push(...fixFile(path, { ...setup, unsafe }, project));
  }
  const texts = [...files].map(([path, text]) => [path, project.file(path)?.text ?? text] as const);
  return { files: new Map(texts), applied };
}

export const changedPaths = (before: Files, after: Files): string[] =>
  [...after.keys()].filter((path) => before.get(path) !== after.get(path));

function checkFile(file: SourceFile, selection: Selection, project: Project): Finding[] {
  return detect(file, selection.rules).map((problem) =>
    toFinding(problem, judge(problem, selection, project)),
  );
}
