/** Fixes a generated case and replays it, at a fraction of what a fixture costs. */
import { join } from 'node:path';
import type { Applied } from '../../../engine/results.js';
import { caseAt, FIXTURES, setupOf } from '../cases.js';
import { changedPaths, fix, type Fixed, type Setup } from '../mend.js';
import { faultsInReplay, faultsInRisks, riskCodesOf } from '../promises.js';
import { firstCrash, firstDifference } from '../replay/compare.js';
import { createLoader, transpileAhead, type Files } from '../replay/modules.js';
import { play, type Frame } from '../replay/play.js';
import type { Props, Script } from '../script.js';
import { newTypeErrors } from '../type-check.js';
import type { GeneratedCase } from './write-case.js';

export interface Trial {
  input: Files;
  setup: Setup;
  /** What `fix --unsafe` made of it or, if there is a fault, the run that has it. */
  fixed: Fixed;
  /** What plain `fix` does. */
  safe: Applied[];
  fault?: string;
  /** Why the replay says nothing about the rewrite. */
  discarded?: string;
}

/**
 * When a setter is given the value that its state already has, React skips the render but keeps
 * the update queued. If the next render has another priority, that update is replayed after it,
 * and undoes whatever the render itself set. `useReducer` takes no such short cut.
 */
export const WITHOUT_EAGER_BAILOUT = `
import { useReducer } from 'react';
const next = (old, action) => (typeof action === 'function' ? action(old) : action);
export const useState = (initial) => useReducer(next, initial, (it) => next(undefined, it));
`;

export const load = (text: string, globals: Props = {}): Props =>
  createLoader({ files: new Map([['script.js', text]]), globals })('script.js');

/** Plays versions of one case. `react` replaces exports of React. */
const playerOf =
  (generated: GeneratedCase, react?: Props) =>
  (files: Files): Promise<Frame[]> =>
    play({
      files,
      browserNames: ['window', 'document', 'HTMLElement', 'Node'],
      entry: [...files.keys()][0] ?? '',
      script(globals) {
        const script: Script = load(generated.script, globals);
        return { render: 'App', ...script, mocks: { ...script.mocks, ...(react && { react }) } };
      },
    });

const faultIn = (before: Frame[], after: Frame[], { applied }: Fixed): string | undefined =>
  faultsInReplay(
    { crash: firstCrash(after), difference: firstDifference(before, after) },
    riskCodesOf(applied),
  )[0];

/** Fixes each file where it would be as a fixture of this name. */
export async function trial(generated: GeneratedCase, name: string): Promise<Trial> {
  const folder = join(FIXTURES, generated.folder, `${name}.input`);
  const input = new Map(
    Object.entries(generated.files).map(([it, text]) => [join(folder, it), text]),
  );
  await transpileAhead([['script.js', generated.script]]);
  const setup = setupOf(caseAt(folder), load(generated.script), input);
  const runs: Fixed[] = [];
  try {
    runs.push(fix(input, setup, true));
    if (runs.some((it) => riskCodesOf(it.applied).length > 0)) {
      runs.unshift(fix(input, setup, false));
    }
  } catch (error) {
    const fault = `The tool throws: ${error instanceof Error ? error.stack : String(error)}`;
    return { input, setup, fixed: { files: input, applied: [] }, safe: [], fault };
  }
  const result = { input, setup, fixed: runs.at(-1) as Fixed, safe: runs[0]?.applied ?? [] };
  if (result.fixed.applied.length === 0) return result;

  await transpileAhead([input, ...runs.map((it) => it.files)].flatMap((files) => [...files]));
  const playing = playerOf(generated);
  const before = await playing(input);
  const crash = firstCrash(before);
  if (crash) return { ...result, discarded: `the input fails ${crash}` };
  for (const fixed of runs.filter((it) => it.applied.length > 0)) {
    const fault = faultIn(before, await playing(fixed.files), fixed);
    if (!fault) continue;
    const mended = playerOf(generated, load(WITHOUT_EAGER_BAILOUT));
    return faultIn(await mended(input), await mended(fixed.files), fixed)
      ? { ...result, fixed, fault }
      : { ...result, discarded: "it differs only by React's bug with eager bailouts" };
  }
  return { ...result, fault: faultsInRisks(result.fixed.applied)[0] };
}

/** The slower checks. Several trials share one run of the compiler. */
export function faultsInTexts(trials: readonly Trial[]): (string | undefined)[] {
  const errors = newTypeErrors(
    new Map(trials.flatMap((it) => [...it.input])),
    new Map(trials.flatMap((it) => [...it.fixed.files])),
  );
  return trials.map(({ setup, fixed: { files } }) => {
    const error = errors.find((it) => [...files.keys()].some((path) => it.startsWith(`${path}:`)));
    if (error) return `A new type error in the output of ${error}`;
    const [again] = changedPaths(files, fix(files, setup, true).files);
    return again && `A second run changes ${again} again.`;
  });
}
