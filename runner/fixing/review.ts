/** Puts the fix loop's questions to a reviewer, with the user's names and ids. */
import type { Option, Question } from '../../engine/fix-loop.js';
import { longIdsFrom, shortened } from '../ids.js';
import type { Decision, Offer, Proposal } from '../options.js';
import type { Prepared } from '../prepare.js';
import { withRisksNamed } from '../report.js';

export function asking(
  review: (proposal: Proposal) => Promise<Decision>,
  { nameOf, cwd }: Prepared,
): (question: Question) => Promise<Decision> {
  const longIdOf = longIdsFrom(cwd);
  const toOffer = ({ revisions, ...option }: Option): Offer => ({
    ...withRisksNamed(option, nameOf),
    id: shortened(longIdOf(option.file, option.id)),
    file: nameOf(option.file),
    changes: revisions.map(({ path, before, after }) => ({ file: nameOf(path), before, after })),
  });
  return ({ message, alternatives, ...first }) =>
    review({ ...toOffer(first), message, alternatives: alternatives.map(toOffer) });
}
