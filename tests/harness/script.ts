/** What a fixture's optional `<case>.script.ts` may export. `__testfixtures__/README.md` has examples. */
import type { ReactNode } from 'react';
import type { RuleOptions } from '../../analysis/rule.js';
import type { Settings } from '../../analysis/settings.js';
import type { ReactVersion } from './replay/runtime.js';

export type Props = Record<string, unknown>;

/** An element is named by its exact text, or else by a CSS selector. */
export type Step =
  | { props: Props }
  | { click: string }
  | { type: string; into?: string }
  | { focus: string }
  | { wait: number }
  | { run: () => unknown }
  /** Types in every field and clicks every button. */
  | 'interact';

export interface Script {
  /** The first props, over those made up from the component's types. */
  props?: Props;
  steps?: Step[];
  /** The export to render, or how to render the exports. */
  render?: string | ((exports: Props, props: Props) => ReactNode);
  /** In a case of several files, the one to render. */
  entry?: string;
  /** Modules by the specifier that imports them. */
  mocks?: Record<string, Props>;
  globals?: Props;
  /** The React to replay in. Default: 19. */
  reactVersion?: ReactVersion;

  /** The rewrite is unsafe, and the replay shows why. Only then may it throw or loop. */
  differs?: boolean;
  /** Compare the names of the mounted components too, as DevTools would list them. */
  comparesNames?: boolean;
  /** Compare the calls made during render too. */
  countsRenderCalls?: boolean;
  /** Parts of the comments that no longer apply after the rewrite. */
  dropsComments?: string[];
  /** Why this case cannot run. */
  noReplay?: string;

  /** Transforms to run besides the folder's own. */
  transforms?: string[];
  /** The transforms that count as asked for by name. Default: the folder's, and `transforms`. */
  requested?: string[];
  /** Where a finding has a rewrite that is only ever an alternative, make that one. */
  takesAlternative?: boolean;
  /** Options by rule. Naming a rule also turns it on, unless its value is `'off'`. */
  rules?: Record<string, RuleOptions | 'off'>;
  settings?: Settings;
  /** In a case of several files, those that are not part of the run. */
  outsideRun?: string[];
}
