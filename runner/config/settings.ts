/** The `settings` of a config file, or of the ESLint plugin. */
import * as v from 'valibot';
import type { Settings } from '../../analysis/settings.js';
import { LIBRARY_CLAIMS } from '../../analysis/settings.js';
import { messageOf } from '../../engine/faults.js';
import { anObject, expected, flag, objectOf, oneOf, parseAs } from './shapes.js';

function toRegExp(written: string | RegExp): RegExp {
  const text = String(written);
  if (text === '') throw new Error('An empty pattern would match every name');
  // No name holds a slash, so a leading one always opens a literal.
  const literal = /^\/(.+)\/(\w*)$/.exec(text);
  if (!literal && text.startsWith('/')) throw new Error(`The pattern ${text} lacks its final /`);
  const [, source = text, flags = ''] = literal ?? [];
  // With `g` or `y`, one test would affect the next.
  return new RegExp(source, flags.replace(/[gy]/g, ''));
}

const pattern = v.pipe(
  v.union([v.string(), v.instance(RegExp)], expected('a pattern such as "/^useLocalState$/"')),
  v.rawTransform(({ dataset, addIssue, NEVER }) => {
    try {
      return toRegExp(dataset.value);
    } catch (error) {
      addIssue({ message: `${messageOf(error)}.` });
      return NEVER;
    }
  }),
);

const fact = oneOf('fact', LIBRARY_CLAIMS);
const library = v.pipe(anObject, v.record(v.string(), fact));

export const settingsSchema: v.GenericSchema<unknown, Settings> = objectOf('setting', {
  additionalStateHooks: pattern,
  additionalEffectHooks: pattern,
  serverRendering: flag,
  libraries: v.pipe(anObject, v.record(v.string(), library)),
});

/** Throws a `UsageError` that starts with `source`, which says where the settings were written. */
export const parseSettings = (input: unknown, source: string): Settings =>
  parseAs(settingsSchema, input ?? {}, source);
