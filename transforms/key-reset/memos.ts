import type { Project } from '../../analysis/project/project.js';
import { isReactCall } from '../../analysis/react/api.js';
import { readDependencies } from '../../analysis/react/dependencies.js';
import { enclosingFunction, type Call } from '../../analysis/syntax/tree.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import { stabilityOf } from '../../analysis/values/stability.js';
import { isListed, readsIn } from '../../analysis/component/inputs.js';

/** Could a `useMemo` or `useCallback` that starts afresh give something else than it has kept? */
export function keepsOldResult(call: Call, project: Project): boolean {
  const [compute, list] = call.arguments;
  const fn = enclosingFunction(call);
  if (!compute || !fn) return false;
  if (isReactCall(call, 'useMemo') && impuritiesOf(compute, project).length > 0) return true;
  const dependencies = readDependencies(list);
  if (!Array.isArray(dependencies)) return dependencies === 'opaque';
  return readsIn(compute, { fn }).some((read) => {
    if (isListed(read, dependencies)) return false;
    const stability = stabilityOf(read.node, project);
    return stability.kind !== 'stable' || !stability.neverChanges;
  });
}
