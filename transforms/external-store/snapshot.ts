/** The copied value as one expression, which React may evaluate at any time and any number of times. */
import type * as t from '@babel/types';
import { quote } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import { calleeNameOf } from '../../analysis/react/api.js';
import type { State } from '../../analysis/react/hooks.js';
import { stateOfValue } from '../../analysis/react/state-uses.js';
import { constantValueOf, referencesIn } from '../../analysis/syntax/bindings.js';
import {
  contains,
  enclosingFunction,
  findInside,
  isCall,
  isMember,
  unwrap,
  type Name,
} from '../../analysis/syntax/tree.js';
import { impuritiesOf } from '../../analysis/values/purity.js';
import { decline, type Declined } from '../../engine/transform.js';
import { initialConstantOf } from '../../analysis/component/initial-values.js';
import { typeArgumentOf } from '../state-effects/state-type.js';
import type { Copy } from './copying.js';
import { fieldsOf } from './fields.js';
import { snapshotIdentityOf } from './identity.js';
import type { Parts } from './parts.js';

export interface Snapshot {
  state: State;
  value: t.Node;
  /** The effect's own names in the value, each with the expression that takes its place. */
  inlined: Map<Name, t.Node>;
}

export const partsOfSnapshot = ({ value, inlined }: Snapshot): t.Node[] => [
  value,
  ...inlined.values(),
];

export const isMediaQuery = (node: t.Node): boolean =>
  isCall(node) && calleeNameOf(node) === 'matchMedia';

/** Gives the same object, or one that reads the same, when it is evaluated again. */
function isRepeatable(wrapped: t.Node): boolean {
  const node = unwrap(wrapped);
  if (isMember(node)) return isRepeatable(node.object);
  return (
    isMediaQuery(node) ||
    !findInside(node, (it) => /(Call|New|Object|Array)Expression$/.test(it.type))
  );
}

export function snapshotOf(
  { state, value, parameters }: Copy,
  { kept }: Parts,
): Snapshot | Declined {
  const inlined = new Map<Name, t.Node>();
  const { fn } = state.owner;
  const pending = [value];
  for (const part of pending) {
    for (const { node, binding } of referencesIn(part)) {
      if (stateOfValue(node) === state) {
        return decline(
          `${quote(state.name)} is computed from its own last value; keep the effect.`,
        );
      }
      const isLocal = contains(fn.body, binding.id) && enclosingFunction(binding.id) !== fn;
      if (!isLocal || contains(part, binding.id) || inlined.has(node)) continue;
      const meaning = parameters.get(binding) ?? constantValueOf(binding);
      const isShared = kept.some((statement) => contains(statement, binding.id));
      if (!meaning || (isShared && !isRepeatable(meaning))) {
        return decline(
          `${quote(binding.name)} exists only inside the effect, where render can't read it; make it outside the component first.`,
        );
      }
      inlined.set(node, meaning);
      pending.push(meaning);
    }
  }
  return { state, value, inlined };
}

function holdsPrimitive(state: State): boolean {
  const type = typeArgumentOf(state);
  if (type) {
    return !findInside(type, (it) =>
      /^TS(Any|Unknown|Object|Array|Tuple|Type|Function)/.test(it.type),
    );
  }
  return /^(string|number|boolean)$/.test(typeof initialConstantOf(state)?.value);
}

/** The caveats of evaluating the snapshot on every render, or why that can't be done. */
export function snapshotHazardsOf(snapshot: Snapshot, project: Project): string[] | Declined {
  const { state, value } = snapshot;
  const shown = quote(snapshot.inlined.get(value as Name) ?? value);
  const identity = fieldsOf(snapshot, project)
    ? 'same'
    : snapshotIdentityOf(value, project, snapshot.inlined);
  if (identity === 'new') {
    return decline(
      `${shown} makes a new object each time, on which \`useSyncExternalStore\` would loop; cache it in the store, or read each field with its own call.`,
    );
  }
  const impurities = partsOfSnapshot(snapshot).flatMap((part) =>
    impuritiesOf(part, project, { allows: isMediaQuery }),
  );
  const fatal = impurities.find(({ kind }) => /^(side-effect|nondeterministic|ref)$/.test(kind));
  if (fatal) {
    return decline(
      `${quote(fatal.name)} may not give the same answer twice, as a snapshot must; keep the effect.`,
    );
  }
  if (identity === 'unknown' && !holdsPrimitive(state)) {
    return [`If ${shown} makes a new object each time, the component now renders without end.`];
  }
  const unresolved = impurities.find(({ kind }) => kind === 'unresolved');
  if (!unresolved) return [];
  return [
    `Render now calls ${quote(unresolved.name)}, which could not be checked for side effects.`,
  ];
}
