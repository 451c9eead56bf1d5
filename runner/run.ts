/** `check` and `fix`, from paths to a report. */
import type { Option, Question } from '../engine/fix-loop.js';
import { shortened } from './ids.js';
import type { CheckOptions, FixOptions, Hooks, Offer, Proposal, Run } from './options.js';
import { prepare, type Prepared } from './prepare.js';
import { assemble, checkOnly, withRisksNamed } from './report.js';
import { Schedule } from './schedule.js';
import { longIdsFrom } from './ids.js';
import { Visitor } from './visitor.js';

export async function check(options: CheckOptions, hooks: Hooks = {}): Promise<Run> {
  const { plan, nameOf, errors, scheduling } = await prepare(options, hooks, 'nothing');
  const { visits, visitor } = await Schedule.run(plan, {
    ...scheduling,
    onProgress: hooks.onProgress,
  });
  const { history, longIdOf } = visitor;
  checkOnly(plan.only, visits, longIdOf);
  return { ...assemble({ visits, history, errors }, { nameOf, longIdOf }), changes: [] };
}

function toProposal(question: Question, { nameOf, plan }: Prepared): Proposal {
  const id = shortened(longIdsFrom(plan.cwd ?? '')(question.file, question.id));
  const toOffer = ({ revisions, ...option }: Option): Offer => ({
    ...withRisksNamed(option, nameOf),
    id,
    file: nameOf(option.file),
    changes: revisions.map(({ path, before, after }) => ({ file: nameOf(path), before, after })),
  });
  const { message, alternatives } = question;
  return { ...toOffer(question), message, alternatives: alternatives.map(toOffer) };
}

export async function fix(options: FixOptions, hooks: Hooks = {}): Promise<Run> {
  const { jobs, dryRun, force } = options;
  const { review, onProgress } = hooks;
  const prepared = await prepare(options, hooks, options.unsafe ? 'unsafe' : 'safe');
  const { plan, nameOf, errors } = prepared;

  const git = dryRun || force ? undefined : await import('./files/git.js');
  const guard = ({ visitor: { history } }: Schedule): void =>
    git?.refuseUncommitted(
      plan.paths.filter((path) => history.changeTo(path)),
      nameOf,
    );
  // A rehearsal, so that nobody answers a hundred questions only to be refused.
  if (review && git?.uncommittedAmong(plan.paths).length) guard(await Schedule.run(plan, { jobs }));

  const ask = review && ((question: Question) => review(toProposal(question, prepared)));
  const schedule = await Schedule.run(plan, { jobs, onProgress, ask });
  checkOnly(plan.only, schedule.visits, schedule.visitor.longIdOf);
  guard(schedule);

  const { visits, visitor } = schedule;
  const { save } = await import('./save.js');
  const { changes, failures } = save(visits, visitor.history, { dryRun, nameOf });
  // The report describes the files as they are, so those that were not written are checked afresh.
  const checker = new Visitor({ ...plan, applies: 'nothing' });
  for (const [path, message] of failures) {
    visits.set(path, { ...checker.visit(path), errors: [message] });
  }
  return {
    ...assemble(
      { visits, history: visitor.history, errors },
      { nameOf, longIdOf: visitor.longIdOf },
    ),
    changes: plan.paths.flatMap((path) => changes.get(path) ?? []),
  };
}
