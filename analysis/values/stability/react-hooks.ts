/**
 * What React's hooks give on the re-render that follows a set during render. React reuses the
 * hooks of the pass before, on mount too, so state, refs and memos all survive it.
 */
import type * as t from '@babel/types';
import { quote } from '../../phrases.js';
import { unwrap, type Call } from '../../syntax/tree.js';
import { stepBack } from '../flow/trace.js';
import { ELEMENT, moveTo, valueOf, type Frame, type Value } from '../flow/value.js';
import type { Judge, Sameness, Stability } from './verdicts.js';
import { CONSTANT, STABLE, unknown, unstable, worstOf } from './verdicts.js';

export function judgeDependencies(
  list: t.Node | undefined,
  hook: string,
  frame: Frame | undefined,
  judge: Judge,
): Stability {
  if (!list) return unstable(`${quote(hook)} has no dependency list`);
  const array = unwrap(list);
  if (array.type !== 'ArrayExpression') {
    const elements = valueOf(list, frame, [ELEMENT]);
    return worstOf([STABLE, judge.stabilityOf(elements, 'identity')]);
  }
  return worstOf(
    array.elements.map((element) => {
      if (!element) return CONSTANT;
      const isSpread = element.type === 'SpreadElement';
      const value = isSpread
        ? valueOf(element.argument, frame, [ELEMENT])
        : valueOf(element, frame);
      return judge.stabilityOf(value, 'identity');
    }),
  );
}

function judgeMemo(
  root: Value,
  call: Call,
  hook: string,
  sameness: Sameness,
  judge: Judge,
): Stability {
  if (hook === 'useCallback' && sameness === 'identity') judge.callbacks.push(call);
  const kept = judgeDependencies(call.arguments[1], hook, root.frame, judge);
  if (kept.kind === 'stable') return kept;
  // It may be computed again, and still come out the same.
  const results = stepBack(root, judge.project)?.from ?? [];
  const computed = worstOf([STABLE, ...results.map((it) => judge.stabilityOf(it, sameness))]);
  // If it is surely computed again, all that is in doubt is what it gives.
  const decides =
    computed.kind === 'stable' || (computed.kind === 'unknown' && kept.kind === 'unstable');
  return decides ? computed : kept;
}

export function judgeReactHook(
  root: Value,
  call: Call,
  hook: string,
  sameness: Sameness,
  judge: Judge,
): Stability {
  const [key] = root.path;
  const [first] = call.arguments;
  const isNew = (what: string): Stability =>
    sameness === 'contents'
      ? STABLE
      : unstable(`${quote(hook)} returns a new ${what} on every render`);
  switch (hook) {
    case 'useState':
    case 'useReducer':
    case 'useTransition':
    case 'useActionState':
      if (key === undefined) return isNew('array');
      return key === '1' ? CONSTANT : STABLE;
    case 'useRef':
      return key === undefined ? CONSTANT : unknown('it is read from a ref');
    case 'useId':
      return CONSTANT;
    case 'use':
    case 'useContext':
    case 'useSyncExternalStore':
      return STABLE;
    case 'useDeferredValue':
      return first ? worstOf([STABLE, judge.stabilityOf(moveTo(root, first), sameness)]) : STABLE;
    case 'useMemo':
    case 'useCallback':
      return judgeMemo(root, call, hook, sameness, judge);
    case 'useEffectEvent':
      return isNew('function');
    case 'createRef':
      return isNew('object');
    default:
      return sameness === 'contents'
        ? STABLE
        : unknown(`${quote(hook)} may return a new value on every render`);
  }
}
