/** What to suggest at the end of a run: commands, and settings that would suit the project. */
import { resolve } from 'node:path';
import type { Finding, Fix, Report } from '../engine/results.js';
import { groupedBy, type Mode } from '../reporters/counts.js';
import type { NextStep, Summary } from '../reporters/summary.js';
import { countOf } from '../reporters/text.js';
import { codesOf } from '../reporters/verdicts.js';
import { mayRenderOnServer } from '../runner/config/server-rendering.js';
import type { Request } from './arguments.js';
import { commandLine } from './command-line.js';

export function modeOf({ command, options }: Request): Mode {
  if (command === 'check') return 'check';
  return options.dryRun ? 'dry-run' : 'fix';
}

/** The code that, once accepted, would let most of these rewrites through, and how many. */
function bestToAccept(
  unsafe: readonly Fix[],
  accepted: readonly string[],
): { code: string; count: number } | undefined {
  const [best] = groupedBy(unsafe, (fix) => {
    const open = codesOf(fix).filter((code) => !accepted.includes(code));
    // What `unknown` stands for differs from one rewrite to the next.
    return open.length === 1 && open[0] !== 'unknown' ? open : [];
  });
  // With one rewrite, a review is quicker than learning what its code means.
  return best && best[1].length > 1 ? { code: best[0], count: best[1].length } : undefined;
}

function nextSteps(request: Request, { findings, applied, commits, rejected }: Report): NextStep[] {
  const { dryRun, unsafe, force, accept = [], only } = request.options;
  // To suggest what a command has just turned down would send the user round in a circle.
  const open = findings.filter(({ id }) => !rejected.some((it) => it.id === id));
  const fixes = open.flatMap(({ fix }) => fix ?? []);
  const safe = fixes.filter(({ safety }) => safety === 'safe').length;
  const risky = fixes.filter(({ safety }) => safety === 'unsafe');

  // An id whose finding has been fixed is no longer known.
  const isSpent = applied.length > 0 && !dryRun;
  const options = { ...request.options, only: isSpent ? only && open.map(({ id }) => id) : only };
  const steps: NextStep[] = [];
  const suggest = (purpose: string, command: 'check' | 'fix', ...switches: string[]): void => {
    steps.push({ purpose, command: commandLine({ ...request, options }, command, ...switches) });
  };

  // The next `fix` would refuse the files that this one has just changed.
  const mustCommit = isSpent && !force && !commits;
  const first = (verb: string): string =>
    mustCommit ? `Commit, then ${verb.toLowerCase()}` : verb;

  if (dryRun && applied.length > 0) {
    const same = [
      ...(unsafe ? ['--unsafe'] : []),
      ...(request.interactive ? ['--interactive'] : []),
    ];
    suggest(`Apply ${applied.length === 1 ? 'it' : 'them'}`, 'fix', ...same);
  } else if (request.command === 'check' && safe > 0) {
    suggest(`Preview ${countOf(safe, 'safe rewrite')}`, 'fix', '--dry-run');
    suggest(`Apply ${safe === 1 ? 'it' : 'them'}`, 'fix');
  } else if (safe > 0) {
    suggest(`${first('Apply')} ${safe} safe`, 'fix');
  }
  const best = bestToAccept(risky, accept);
  if (best) {
    const purpose = `${first('Accept')} a risk, for ${best.count} more`;
    const accepting = { ...options, accept: [...accept, best.code] as typeof accept };
    steps.push({ purpose, command: commandLine({ ...request, options: accepting }, 'fix') });
  }
  if (risky.length > 0) {
    suggest(`${first('Review')} ${risky.length} unsafe`, 'fix', '--unsafe', '--interactive');
  }
  if (request.command === 'fix' && open.length > 0) suggest('See what is left', 'check');
  return steps;
}

function serverRenderingTip(findings: readonly Finding[]): string[] {
  const atRisk = findings.filter(({ fix }) => fix && codesOf(fix).includes('server-render'));
  const paths = atRisk.map(({ file }) => resolve(file));
  if (paths.length === 0 || mayRenderOnServer(paths, process.cwd())) return [];
  const freed = atRisk.filter(({ fix }) => fix && codesOf(fix).length === 1).length;
  const gain = freed > 0 ? `makes ${countOf(freed, 'more rewrite')} safe` : 'removes that risk';
  return [
    `Nothing here seems to render on a server. If so, \`settings.serverRendering: false\` in the config ${gain}.`,
  ];
}

const ALLOW_HANDLER_PROPS = 'allowHandlerProps';

const onlyForwards = ({ simplerWith, declined }: Finding): boolean =>
  simplerWith === ALLOW_HANDLER_PROPS || !!declined?.reason.includes(ALLOW_HANDLER_PROPS);

function handlerPropsTip(findings: readonly Finding[]): string[] {
  const rule = 'no-set-state-prop-drilling';
  const drilled = findings.filter((it) => it.rule === rule);
  const forwarding = drilled.filter(onlyForwards).length;
  if (forwarding * 2 <= drilled.length) return [];
  return [
    `${forwarding} of ${countOf(drilled.length, 'handler')} would only forward a value. The option \`${ALLOW_HANDLER_PROPS}\` of ${rule} allows a setter there.`,
  ];
}

export const summaryOf = (request: Request, report: Report): Summary => ({
  mode: modeOf(request),
  steps: nextSteps(request, report),
  tips: [...serverRenderingTip(report.findings), ...handlerPropsTip(report.findings)],
});
