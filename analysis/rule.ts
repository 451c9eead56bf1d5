/** What a rule is, and what it reports. */
import type * as t from '@babel/types';
import type { Settings } from './settings.js';
import type { SourceFile } from './syntax/source-file.js';
import type { Span } from './syntax/tree.js';

export interface Detection<Evidence = unknown> {
  /** What the report underlines. */
  at: t.Node | Span;
  message: string;
  /** What a transform needs in order to rewrite it without searching. */
  evidence: Evidence;
  /** Set by effect rules to the effect's call: an effect gets one finding, from the first rule. */
  effect?: t.Node;
}

export type RuleOptions = Readonly<Record<string, boolean | number>>;

/** A detector. It looks at one file, and beyond it only at the summaries of the hooks called there. */
export interface Rule<Evidence = unknown, Options extends RuleOptions = RuleOptions> {
  name: string;
  /** One line, for `list`. */
  summary: string;
  /** What to do by hand: the reason given when no transform answers the finding. */
  advice: string;
  /** Every option with its default. Numbers are whole and not negative. */
  defaults: Options;
  /** A test on the raw text. A file for which it is false for every rule is not analysed. */
  mightMatch(text: string, settings: Settings): boolean;
  detect(file: SourceFile, options: Options): Detection<Evidence>[];
}
