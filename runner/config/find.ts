/** Which file in a folder is a config, and which was only meant to be one. */
import { distance } from 'fastest-levenshtein';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { decode } from '../files/encoding.js';
import { parseJson } from './read.js';

const STEM = 'react-mend.config';
const EXTENSIONS = ['json', 'js', 'mjs', 'cjs', 'jsonc', 'ts', 'mts', 'cts'];

export const MANIFEST = 'package.json';
export const MANIFEST_KEY = 'react-mend';

/** What people write configs in, and what Notepad adds. A backup such as `.bak` is not among them. */
const CONFIG_ENDING = /(\.(json[5c]?|[cm]?[jt]sx?|ya?ml|toml|txt))*$/i;

const lettersOf = (name: string): string => name.toLowerCase().replace(/[^a-z0-9~]/g, '');

const isFile = (path: string): boolean => existsSync(path) && statSync(path).isFile();

function namesIn(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch {
    // A folder may let its files be read, and still not be listed.
    return [MANIFEST, STEM];
  }
}

/** The top-level keys of a JSON file, if its text passes a test that saves parsing most. */
function keysOf(path: string, hint: RegExp): string[] {
  let text = '';
  try {
    ({ text } = decode(readFileSync(path)));
    return hint.test(text) ? Object.keys(parseJson(text) as object) : [];
  } catch {
    // A config in a broken manifest must be found, for its reader to say what is wrong.
    return text.match(/(?<=")react-mend(?="\s*:\s*\{)/) ?? [];
  }
}

function isNearMiss(name: string, folder: string): boolean {
  const stem = name.replace(CONFIG_ENDING, '');
  const letters = lettersOf(stem);
  // `react-mend.json` is as likely to be a saved report, and `react-mend.js` a script.
  if (letters === 'reactmend') {
    const keys = keysOf(join(folder, name), /"(rules|skip|ignore|accept|settings)"/);
    return keys.length > 0 && !keys.includes('findings') && !keys.includes('transforms');
  }
  if (/^reactmend(rc|conf|cfg|configuration|settings)$/.test(letters)) return true;
  // With more after `config`, it is a second config or a backup, named so on purpose.
  return !/config.*[^s]$/.test(letters) && distance(letters, lettersOf(STEM)) <= 2;
}

interface Found {
  /** The files that hold a config, in order of precedence. */
  paths: string[];
  /** If there is none: a file that looks as if it should, and how to mend it. */
  nearMiss?: { path: string; advice: string };
}

export function configsIn(folder: string): Found {
  const names = namesIn(folder);
  const similar = names.filter((name) => /^\.?re/i.test(name) && /men|config/i.test(name));
  // Asking the file system, and not the listing, lets one that ignores case go on doing so.
  const paths = (similar.length > 0 ? EXTENSIONS : [])
    .map((extension) => join(folder, `${STEM}.${extension}`))
    .filter(isFile);
  const manifest = join(folder, MANIFEST);
  const keys = names.includes(MANIFEST) ? keysOf(manifest, /"react.?mend\w*"\s*:/i) : [];
  if (keys.includes(MANIFEST_KEY)) paths.push(manifest);
  if (paths.length > 0) return { paths };

  const key = keys.find((it) => /^reactmend(config)?$/.test(lettersOf(it)));
  if (key) {
    const advice = `Its key \`${key}\` is not read. Rename it to \`${MANIFEST_KEY}\`.`;
    return { paths, nearMiss: { path: manifest, advice } };
  }
  const name = similar.find((it) => isNearMiss(it, folder) && isFile(join(folder, it)));
  if (!name) return { paths };
  const extension = EXTENSIONS.find((it) => name.toLowerCase().endsWith(`.${it}`)) ?? 'json';
  const verb = /\.(ya?ml|toml)$/i.test(name) ? 'Write it as JSON in' : 'Rename it to';
  const advice = `This looks like a config, but is not read under that name. ${verb} ${STEM}.${extension}.`;
  return { paths, nearMiss: { path: join(folder, name), advice } };
}
