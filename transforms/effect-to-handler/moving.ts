/** Moves the effect's body: a copy into each site, or one function that they all call. */
import { quote } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import type { State } from '../../analysis/react/hooks.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import { lookUp } from '../../analysis/syntax/bindings.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import { spanWithComments } from '../../edits/layout.js';
import { decline, type Declined } from '../../engine/transform.js';
import { readsIn, type Read } from '../../analysis/component/inputs.js';
import { bodyCode, fitsAt, staleReadAt, statementsFor } from './body.js';
import { outdatedBy } from './derived.js';
import { callbackDependenciesOf } from './handlers.js';
import { plainUpdaterOf, type Context } from './new-values.js';
import { listReads, rewriteSite } from './placing.js';
import { callFromEach } from './shared-function.js';
import type { Site } from './sites.js';

/** A body of more lines than this is not written twice. */
const LONGEST_COPY = 3;

function copyToEach(
  sites: readonly Site[],
  context: Context,
  project: Project,
): Declined | undefined {
  const { excerpts, reaction } = context;
  const { owner } = reaction.effect;
  const reads = new Map(sites.map(({ handler }) => [handler, [] as Read[]]));
  for (const site of sites) {
    const { knowledge, settings, handler } = site;
    const write = (spellings: Map<State, string>, indent: string): string => {
      const code = bodyCode({ spellings, knowledge }, indent, context);
      // With a single copy, the effect's remaining comments are about that copy.
      return sites.length > 1
        ? code
        : excerpts.takeCommentsLeftIn([spanWithComments(reaction.statement)], indent) + code;
    };
    rewriteSite(site, write, context);
    const moved = statementsFor(knowledge, context).flatMap((it) => readsIn(it, owner));
    const oldValues = settings
      .filter(plainUpdaterOf)
      .flatMap(({ state }) => usesOf(state).reads.slice(0, 1));
    reads
      .get(handler)
      ?.push(
        ...moved.filter(({ node }) => excerpts.has(node)),
        ...oldValues.flatMap((it) => readsIn(it, owner)),
      );
  }
  return [...reads]
    .map(([handler, all]) => listReads(handler, all, context, project))
    .find(Boolean);
}

/** Edits the sites, and returns the code that takes the effect's place. */
export function moveBody(
  sites: readonly Site[],
  context: Context,
  project: Project,
): string | Declined {
  const stale = sites.map((site) => staleReadAt(site, context)).find(Boolean);
  if (stale) return stale;
  const isLong = ({ knowledge }: Site): boolean =>
    statementsFor(knowledge, context).flatMap((it) => textOf(it).split('\n')).length > LONGEST_COPY;
  const isMemoized = sites.some(({ handler }) => callbackDependenciesOf(handler));
  const isComputed =
    context.reaction.compared.length > 0 || outdatedBy(sites, context.reaction).length > 0;
  const fits = !isComputed && sites.every((site) => fitsAt(site, sites, context));
  if (fits && (isMemoized || sites.filter(isLong).length < 2)) {
    return copyToEach(sites, context, project) ?? '';
  }
  const states = sites.flatMap(({ knowledge }) => [...knowledge.keys()]);
  const isHidden = (state: State): boolean =>
    sites.some(
      ({ knowledge, last }) => !knowledge.has(state) && lookUp(state.name, last) !== state.value,
    );
  const hidden = states.find(isHidden);
  if (hidden) {
    return decline(
      `A handler has its own ${quote(hidden.name)}, which hides the state; rename it first.`,
    );
  }
  if (!isMemoized) return callFromEach(sites, context);
  return decline(
    "The effect's body needs a function of its own, which a handler in `useCallback` would have to list; write that function by hand.",
  );
}
