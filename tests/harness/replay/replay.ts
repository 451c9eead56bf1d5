/** Replays a program and its rewrite, and says what that showed. */
import { firstCrash, firstDifference, type Strictness } from './compare.js';
import type { Files } from './modules.js';
import { NO_SUCH_ELEMENT, play, type Frame, type Program } from './play.js';
import { withProbes } from './probes.js';

export interface Replay {
  before: Frame[];
  after: Frame[];
  /** Why the replay shows nothing about the rewrite. */
  vacuity?: string;
  /** What only the rewrite throws. No grade allows it. */
  crash?: string;
  difference?: string;
  /** Changed callbacks that no step ran. */
  notRun: string[];
}

function vacuityOf(frames: readonly Frame[]): string | undefined {
  const crash = firstCrash(frames);
  if (crash) return `The input itself throws ${crash} Give it props or mocks in a script.`;
  const missing = frames.flatMap((it) => it.errors).find((it) => it.startsWith(NO_SUCH_ELEMENT));
  return missing ?? (frames.some((it) => it.markup) ? undefined : 'The input renders nothing.');
}

export async function replay(
  program: Program,
  rewritten: Files,
  strictness: Strictness = {},
): Promise<Replay> {
  const { probes, ...probed } = withProbes(program.files, rewritten);
  const before = await play(program);
  const after = await play({ ...program, ...probed });
  const idle = probes.filter((probe) => !probe.hasRun);
  const crash = firstCrash(after);
  const unseen = crash ? undefined : idle.find((probe) => probe.isOutermost);
  return {
    before,
    after,
    vacuity:
      vacuityOf(before) ??
      (unseen && `The replay never runs the rewritten function at ${unseen.where} of the output.`),
    crash,
    difference: firstDifference(before, after, strictness),
    notRun: idle.map((probe) => probe.where),
  };
}
