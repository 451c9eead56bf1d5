/** Makes a visit say all that it rests on in a form that a later run can check. */
import { defineLookup, digestOf, isReceipt } from '../../analysis/project/lookups.js';
import type { Project } from '../../analysis/project/project.js';
import type { Visit } from '../visitor.js';

const digestOfFile = defineLookup('text', 'until-update', (project, path: string) => {
  const text = project.text(path);
  return text === undefined ? null : digestOf(text);
});

/** A visit that wrote or failed is always made again. */
export const isCacheable = ({ revisions, errors }: Visit): boolean =>
  revisions.length === 0 && errors.length === 0;

/**
 * Puts a receipt for its text in place of each path consulted. That is for the thread that read
 * the files to do, since another might find them edited by now.
 */
export function withTextReceipts(visit: Visit, project: Project): Visit {
  if (!isCacheable(visit)) return visit;
  for (const source of visit.consulted) if (!isReceipt(source)) digestOfFile(project, source);
  return { ...visit, consulted: [...visit.consulted.filter(isReceipt), ...project.release()] };
}
