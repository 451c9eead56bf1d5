/** The shape of a config, before and after it is checked. */
import type { RiskCode } from '../../analysis/risks.js';
import type { RuleOptions } from '../../analysis/rule.js';
import type { Settings } from '../../analysis/settings.js';
import type { Severity } from '../../engine/results.js';

export type Level = Severity | 'off';

/** A config as it is written. */
export interface UserConfig {
  rules?: Record<string, Level | [Level] | [Level, RuleOptions]>;
  skip?: readonly string[];
  ignore?: readonly string[];
  accept?: readonly RiskCode[];
  formatter?: 'auto' | 'none';
  verify?: string | readonly string[];
  baseline?: string;
  cache?: boolean;
  cacheLocation?: string;
  settings?: {
    serverRendering?: boolean;
    additionalStateHooks?: string | RegExp;
    additionalEffectHooks?: string | RegExp;
    libraries?: Settings['libraries'];
  };
}

/** A config that has been checked. Plain data, so that it can cross threads. */
export interface Config extends Pick<
  UserConfig,
  'formatter' | 'baseline' | 'cache' | 'cacheLocation'
> {
  rules: Partial<Record<string, { level: Level; options: RuleOptions }>>;
  /** Transforms only: a group has been replaced by its members. */
  skip: string[];
  ignore: string[];
  accept: RiskCode[];
  verify: string[];
  settings: Settings;
}

export const NO_CONFIG: Config = {
  rules: {},
  skip: [],
  ignore: [],
  accept: [],
  verify: [],
  settings: {},
};
