/** Reads JSON and scripts as editors save them. Errors are clauses, to follow the file's name. */
import { readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import type * as Jsonc from 'jsonc-parser';
import { SourceFile } from '../../analysis/syntax/source-file.js';
import { decode } from '../files/encoding.js';

const jsonc = (): typeof Jsonc => createRequire(import.meta.url)('jsonc-parser');

const EMPTY = 'it is empty';

/** JSON, which may have comments and trailing commas. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    // Only a file that needs the lenient parser pays for loading it.
  }
  const { parseTree, getNodeValue, printParseErrorCode } = jsonc();
  const errors: Jsonc.ParseError[] = [];
  const tree = parseTree(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  if (errors[0]) {
    const { error, offset } = errors[0];
    const { line, column } = new SourceFile('', text).positionAt(offset);
    const problem = printParseErrorCode(error).replace(/\B[A-Z]/g, ' $&');
    throw new Error(
      `it is not valid JSON: ${problem.toLowerCase()} (line ${line}, column ${column})`,
    );
  }
  if (!tree) throw new Error(EMPTY);
  return getNodeValue(tree);
}

export const readJson = (path: string): unknown => parseJson(decode(readFileSync(path)).text);

async function importScript(path: string): Promise<object> {
  const { text, encoding } = decode(readFileSync(path));
  if (text.trim() === '') throw new Error(EMPTY);
  if (path.endsWith('js') && encoding.name === 'UTF-8') {
    // The query gets a process that lives long past the cache of modules when the file is edited.
    return import(`${pathToFileURL(path).href}?${statSync(path).mtimeMs}`);
  }
  // Node itself reads neither TypeScript nor any other encoding.
  const { createJiti } = await import('jiti');
  const jiti = createJiti(path, { fsCache: false, moduleCache: false, interopDefault: false });
  const options = { filename: path, async: true, forceTranspile: true };
  const exported = (await jiti.evalModule(text, options)) as object;
  const isCommonJs = !('__esModule' in Object(exported)) && /\bexports\b|\bexport\s*=/.test(text);
  return isCommonJs ? { default: exported } : exported;
}

/** What a JSON file holds, or what a script exports as its default. */
export async function readData(path: string): Promise<unknown> {
  if (!/\.[cm]?[jt]s$/.test(path)) return readJson(path);
  const module = await importScript(path);
  if (!('default' in module)) throw new Error('it has no default export');
  return module.default;
}
