import type * as BabelTraverse from '@babel/traverse';
import { requireInstalled } from './replay/runtime.js';

/** Required, since loaders disagree on what the default import of this CommonJS module is. */
export const traverse: typeof BabelTraverse.default.default =
  requireInstalled('@babel/traverse').default;
