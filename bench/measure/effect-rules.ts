import { rules } from '../../detectors/index.js';
import { setStateInEffect } from '../../detectors/set-state-in-effect.js';

/** The fallback rule is the last of them. */
export const EFFECT_RULES = rules
  .slice(0, rules.indexOf(setStateInEffect) + 1)
  .map(({ name }) => name);
