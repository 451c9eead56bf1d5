/** A member of something that lasts is still new each time, if a getter builds it. */
import { quote } from '../../phrases.js';
import { fileOf } from '../../syntax/source-file.js';
import type { FunctionNode } from '../../syntax/tree.js';
import { isGetter } from '../flow/classes.js';
import { readThrough } from '../flow/literals.js';
import { filesWith } from '../flow/text-index.js';
import { STORED, valueOf, type Value } from '../flow/value.js';
import { kindsOfValue } from '../kinds.js';
import { isPrimitive } from '../kinds/kind-sets.js';
import { membersOf, someGetter, usesMobx } from '../members.js';
import { stabilityOfValue } from '../stability.js';
import { CONSTANT, STABLE, unknown, unstable, worstOf } from './verdicts.js';
import type { Judge, Sameness, Stability } from './verdicts.js';

/** Judges the getters along the path of a root that is otherwise stable. */
export function judgeGetters(root: Value, sameness: Sameness, judge: Judge): Stability {
  const { project, file } = judge;
  const builds = (getter: FunctionNode): boolean =>
    stabilityOfValue(readThrough(valueOf(STORED, undefined, ['']), getter), project).kind !==
    'stable';
  let doubt: Stability | undefined;
  for (const [at, key] of root.path.entries()) {
    if (typeof key !== 'string') continue;
    const paths = filesWith('getter', key, file, project);
    const someBuild = someGetter('getter builds', builds, key, paths ?? [file.path], project);
    if (paths && !someBuild) continue;
    const object = { ...root, path: root.path.slice(0, at), onlyIf: undefined };
    const { found, isOpen } = membersOf(object, key, project);
    const verdicts = found.filter(isGetter).map((getter): Stability => {
      const verdict = judge.stabilityOf(readThrough(root, getter, at), sameness);
      // MobX keeps a computed value, but only while something observes it.
      const isSure = verdict.kind === 'unstable' && !usesMobx(fileOf(getter));
      if (isSure) {
        return unstable(`the getter ${quote(key)} makes a new value each time it is read`);
      }
      return verdict.kind === 'stable'
        ? STABLE
        : unknown(`the getter ${quote(key)} may give a new value each time`);
    });
    if (verdicts.length > 0) return worstOf(verdicts);
    const mayBeBuilt = isOpen && sameness === 'identity' && someBuild;
    if (mayBeBuilt && !isPrimitive(kindsOfValue(root, project))) {
      doubt ??= unknown(`${quote(key)} may be the getter of that name, which builds its result`);
    }
  }
  return doubt ?? CONSTANT;
}
