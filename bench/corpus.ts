/** The real code that the benchmarks run on. */
import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, renameSync, rmSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';

const CORPUS = join(import.meta.dirname, 'corpus');

const PACKAGES = [
  '@plone/volto@18.33.1',
  '@wordpress/block-library@11.1.0',
  '@wordpress/block-editor@18.0.0',
  'stream-chat-react-native-core@9.9.1',
  '@openmrs/esm-patient-registration-app@11.1.0',
  'tldraw@5.1.1',
];

/** One body of real code. */
export interface Body {
  name: string;
  /** The repository or package that it belongs to. */
  project: string;
  /** Where its source is. */
  folder: string;
}

function download(spec: string, target: string): void {
  console.error(`Downloading ${spec}`);
  // Unpacked beside its place and then moved, so that a broken download is never taken for whole.
  const cwd = `${target}.download`;
  rmSync(cwd, { recursive: true, force: true });
  mkdirSync(cwd, { recursive: true });
  execFileSync('npm', ['pack', spec, '--ignore-scripts', '--loglevel=error'], { cwd });
  execFileSync('tar', ['-xzf', ...readdirSync(cwd)], { cwd });
  // As a repository of its own, it is out of reach of our .gitignore.
  execFileSync('git', ['init', '--quiet', 'package'], { cwd });
  renameSync(join(cwd, 'package'), target);
  rmSync(cwd, { recursive: true });
}

/** The packages, each downloaded when it is first needed. */
export function packageBodies(): Body[] {
  return PACKAGES.map((spec) => {
    const name = spec.replace(/^@.*\//, '');
    const project = join(CORPUS, name);
    if (!existsSync(project)) download(spec, project);
    return { name, project, folder: join(project, 'src') };
  });
}

function nearestWith(name: string, folder: string): string | undefined {
  if (existsSync(join(folder, name))) return folder;
  return dirname(folder) === folder ? undefined : nearestWith(name, dirname(folder));
}

/** `npm run` changes to the package's folder, and notes where the user was. */
export const pathAsTyped = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path);

export function bodyAt(path: string): Body {
  const folder = pathAsTyped(path);
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    console.error(`${path}: no such folder.`);
    process.exit(2);
  }
  const project = nearestWith('.git', folder) ?? nearestWith('package.json', folder) ?? folder;
  return { name: basename(project), project, folder };
}
