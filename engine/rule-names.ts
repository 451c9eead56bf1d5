/** What other linters and plugins call, or used to call, our rules. */

const SETS_STATE = 'set-state-in-effect';

/** The nearest of ours comes first. A rule that takes in more than that one has the others too. */
const SYNONYMS = new Map<string, readonly string[]>([
  ['hook-use-state', ['use-state']],
  ['prefer-use-state-lazy-initialization', ['use-state']],
  ['rerender-lazy-state-init', ['use-state']],
  ['no-direct-set-state-in-use-effect', [SETS_STATE]],
  ['no-direct-set-state-in-use-layout-effect', [SETS_STATE]],
  ['no-cascading-set-state', [SETS_STATE]],
  ['react-compiler', [SETS_STATE, 'no-derived-state']],
  ['no-deriving-state-in-effects', ['no-derived-state']],
  ['no-mirror-prop-effect', ['no-derived-state']],
  ['no-derived-state-effect', ['no-derived-state', SETS_STATE]],
  ['no-effect-chain', ['no-chain-state-updates', SETS_STATE]],
  ['no-effect-event-handler', ['no-event-handler', SETS_STATE]],
  ['no-prop-callback-in-effect', ['no-pass-live-state-to-parent', 'no-pass-data-to-parent']],
  ['no-reset-all-state-when-a-prop-changes', ['no-reset-all-state-on-prop-change']],
]);

/** The rules of ours that a name stands for, under whatever prefix. */
export function rulesNamedBy(written: string): readonly string[] {
  const name = written.slice(written.lastIndexOf('/') + 1);
  return SYNONYMS.get(name) ?? [name];
}
