import { createPatch } from 'diff';
import { basename } from 'node:path';

/** A patch with one line of heading. */
export const diffOf = (path: string, before = '', after = '', context = 2): string =>
  createPatch(basename(path), before, after, '', '', { context }).replace(/^(.*\n){3}/, '');
