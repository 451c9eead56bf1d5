import type { Rule } from '../analysis/rule.js';
import type { Transform } from '../engine/transform.js';
import { adjustInRender } from './adjust-in-render.js';
import { arrowComponents } from './arrow-components.js';
import { deriveState } from './derive-state.js';
import { destructureState } from './destructure-state.js';
import { effectToHandler } from './effect-to-handler.js';
import { externalStore } from './external-store.js';
import { initState } from './init-state.js';
import { keyReset } from './key-reset.js';
import { lazyInit } from './lazy-init.js';
import { removeEmptyEffect } from './remove-empty-effect.js';
import { semanticHandlers } from './semantic-handlers.js';
import { setterName } from './setter-name.js';

/** Simplest first: of two rewrites with the same grade, the earlier transform's wins. */
export const transforms: readonly Transform[] = [
  deriveState,
  keyReset,
  adjustInRender,
  initState,
  effectToHandler,
  externalStore,
  removeEmptyEffect,
  destructureState,
  setterName,
  lazyInit,
  semanticHandlers,
  arrowComponents,
];

/** The names of the transforms that answer a rule, in order of precedence. */
export const transformsOf = (rule: Rule): string[] =>
  transforms.filter((transform) => transform.rules.includes(rule)).map(({ name }) => name);
