/** Holds two replays against the promise: once React settles, all is as before. */
import type { Script } from '../script.js';
import type { Call } from './calls.js';
import { NO_SUCH_ELEMENT, type Frame } from './play.js';
import { areSameCalls } from './same-calls.js';

export type Strictness = Pick<Script, 'settings' | 'countsRenderCalls'>;

const describeCall = ({ text, isStale }: Call): string => (isStale ? `[stale: ${text}]` : text);
const listed = (calls: readonly Call[]): string => calls.map(describeCall).join(' ') || 'none';

function differenceIn(before: Frame, after: Frame, strictness: Strictness): string | undefined {
  const contrast = (what: string, earlier: string, later: string): string | undefined =>
    earlier === later ? undefined : `${what}\n  before: ${earlier}\n  after:  ${later}`;
  // React may render any number of times, so a call made during render promises nothing.
  const callsOf = ({ calls }: Frame): Call[] =>
    calls.filter((call) => strictness.countsRenderCalls || !call.duringRender);
  const earlier = callsOf(before);
  const later = callsOf(after);
  const callsAgree = areSameCalls(earlier, later);
  const hasServer =
    strictness.settings?.serverRendering !== false && before.serverErrors.length === 0;
  const serverError = hasServer ? after.serverErrors[0] : undefined;
  return (
    (serverError && `server rendering\n  ${serverError}`) ??
    contrast('errors', before.errors.join(' ') || 'none', after.errors.join(' ') || 'none') ??
    contrast('markup', before.markup, after.markup) ??
    contrast('input values', before.values, after.values) ??
    contrast('focus', before.focus, after.focus) ??
    contrast('title, address or storage', before.surroundings, after.surroundings) ??
    (callsAgree ? undefined : contrast('calls', listed(earlier), listed(later))) ??
    contrast('live regions', JSON.stringify(before.announced), JSON.stringify(after.announced)) ??
    contrast('component names', before.names.join(' '), after.names.join(' ')) ??
    contrast('steps', before.step, after.step)
  );
}

export function firstDifference(
  before: readonly Frame[],
  after: readonly Frame[],
  strictness: Strictness = {},
): string | undefined {
  for (const [index, frame] of before.entries()) {
    const other = after[index];
    const difference = other ? differenceIn(frame, other, strictness) : 'steps';
    if (difference) return `after "${frame.step}", in ${difference}`;
  }
  const known = new Set(before.flatMap((frame) => frame.warnings));
  const warning = after.flatMap((frame) => frame.warnings).find((it) => !known.has(it));
  return warning && `in React's warnings\n  ${warning}`;
}

/** The first thing that the program threw in the browser, loops included. */
export function firstCrash(frames: readonly Frame[]): string | undefined {
  for (const { step, errors } of frames) {
    const error = errors.find((it) => !it.startsWith(NO_SUCH_ELEMENT));
    if (error) return `at "${step}": ${error}`;
  }
  return undefined;
}

export const isLoop = (crash: string): boolean =>
  /Too many re-renders|Maximum update depth|The effects loop/.test(crash);

export function describeFrames(frames: readonly Frame[]): string {
  return frames
    .map(({ step, markup, values, calls, announced, errors, serverErrors, warnings }) =>
      [
        step,
        markup,
        values === '[]' ? '' : `values: ${values}`,
        ...calls.filter((call) => !call.duringRender).map(describeCall),
        ...announced.map((text) => `announced: ${text}`),
        ...[...errors, ...serverErrors, ...warnings].map((message) => `! ${message}`),
      ]
        .filter(Boolean)
        .join('\n    '),
    )
    .join('\n');
}
