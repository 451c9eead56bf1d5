/** Evaluates source files afresh, so that no two replays share a module's state. */
import { transform, transformSync, type Loader, type TransformOptions } from 'esbuild';
import { dirname, extname, join } from 'node:path';
import { compileFunction } from 'node:vm';
import type { Props } from '../script.js';
import { runtimeOf, type Runtime } from './runtime.js';

/** Source text by absolute path. */
export type Files = ReadonlyMap<string, string>;
export type Resolver = (specifier: string, importer: string) => string | undefined;

interface Environment {
  files: Files;
  resolve?: Resolver;
  mocks?: Record<string, Props>;
  runtime?: Runtime;
  /** What the code gets for `react`. Default: React itself. */
  react?: Props;
  /** Names that the code sees in place of, or besides, the real globals. */
  globals: Props;
}

const LOADERS: Record<string, Loader> = { '.tsx': 'tsx', '.ts': 'ts', '.mts': 'ts', '.cts': 'ts' };
const transpiled = new Map<string, string>();

function requestFor(path: string, text: string) {
  const loader = LOADERS[extname(path)] ?? 'jsx';
  const options: TransformOptions = {
    loader,
    format: 'cjs',
    jsx: 'automatic',
    target: 'node20',
    supported: { 'dynamic-import': false },
  };
  return { key: loader + text, source: text.replace(/^#!/, '//'), options };
}

function transpile(path: string, text: string): string {
  const { key, source, options } = requestFor(path, text);
  const code = transpiled.get(key) ?? transformSync(source, options).code;
  transpiled.set(key, code);
  return code;
}

/** Much faster than one by one as they are loaded. A file with an error is left until then. */
export async function transpileAhead(files: Iterable<readonly [string, string]>): Promise<void> {
  const requests = [...files].map(([path, text]) => requestFor(path, text));
  const wanted = new Map(
    requests.filter((it) => !transpiled.has(it.key)).map((it) => [it.key, it]),
  );
  await Promise.allSettled(
    [...wanted.values()].map(async ({ key, source, options }) => {
      transpiled.set(key, (await transform(source, options)).code);
    }),
  );
}

export function resolveRelative(
  files: Files,
  specifier: string,
  importer: string,
): string | undefined {
  if (!specifier.startsWith('.')) return undefined;
  const exact = join(dirname(importer), specifier);
  const stems = [exact.replace(/\.jsx?$/, ''), join(exact, 'index')];
  const guesses = stems.flatMap((stem) => ['.tsx', '.ts', '.jsx', '.js'].map((it) => stem + it));
  return [exact, ...guesses].find((path) => files.has(path));
}

export function createLoader(environment: Environment): (path: string) => Props {
  const { files, resolve, mocks = {}, globals, runtime = runtimeOf() } = environment;
  const { react = runtime.React } = environment;
  const modules = new Map<string, { exports: Props }>();

  function importFrom(importer: string, specifier: string): unknown {
    if (specifier === 'react') return react;
    if (Object.hasOwn(mocks, specifier)) return { __esModule: true, ...mocks[specifier] };
    const path = resolveRelative(files, specifier, importer) ?? resolve?.(specifier, importer);
    if (path && files.has(path)) return load(path);
    if (/\.(s?css|less)$/.test(specifier)) return {};
    if (/^react(-dom)?(\/|$)/.test(specifier)) return runtime.require(specifier);
    if (/^preact\/(hooks|compat)$/.test(specifier)) return react;
    throw new Error(`Cannot import '${specifier}': add it to the script's mocks.`);
  }

  function load(path: string): Props {
    let module = modules.get(path);
    if (!module) {
      modules.set(path, (module = { exports: {} }));
      const code = `'use strict';${transpile(path, files.get(path) ?? '')}`;
      compileFunction(code, ['module', 'exports', 'require'], {
        filename: path,
        contextExtensions: [globals],
      })(module, module.exports, (specifier: string) => importFrom(path, specifier));
    }
    return module.exports;
  }
  return load;
}
