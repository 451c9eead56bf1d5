/** A snapshot such as `{ width, height }` would be new each time, so each field is read by itself. */
import type * as t from '@babel/types';
import { quote } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import type { State } from '../../analysis/react/hooks.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import { isMember, isName, keyOf, parentOf } from '../../analysis/syntax/tree.js';
import { constantOf } from '../../analysis/values/constants.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { isPrimitive } from '../../analysis/values/kinds/kind-sets.js';
import { isShorthandValue } from '../../edits/code.js';
import { initialValueOf } from '../../analysis/component/initial-values.js';
import { typeArgumentOf, type StateType } from '../state-effects/state-type.js';
import { snapshotIdentityOf } from './identity.js';
import type { Snapshot } from './snapshot.js';

interface Field {
  key: string;
  value: t.Node;
  initial: t.Node;
  /** Its type, where the state's is written out in place. */
  type: StateType | undefined;
}

/** The values of an object literal that has nothing but `key: value`. */
function entriesOf(node: t.Node | undefined): Map<string, t.Node> | undefined {
  if (node?.type !== 'ObjectExpression') return undefined;
  const entries = new Map<string, t.Node>();
  for (const it of node.properties) {
    if (it.type !== 'ObjectProperty' || it.computed || it.key.type !== 'Identifier') {
      return undefined;
    }
    entries.set(it.key.name, it.value);
  }
  return entries;
}

function typeIn(type: t.Node | undefined, key: string): StateType | undefined {
  for (const member of type?.type === 'TSTypeLiteral' ? type.members : []) {
    if (member.type !== 'TSPropertySignature' || keyOf(member) !== key) continue;
    const source = member.typeAnnotation?.typeAnnotation;
    return source && { source, isOptional: !!member.optional };
  }
  return undefined;
}

/** An object may be changed in place, which only a new object around it would show. */
const isScalar = (value: t.Node, initial: t.Node, project: Project): boolean =>
  /^(Numeric|String|Boolean)Literal$/.test(initial.type) ||
  (isMember(value) && /(width|height|offset|scroll[XY])$/i.test(keyOf(value) ?? '')) ||
  isPrimitive(kindsOf(value, project));

/** `undefined` unless the value and the initial one are literals with the same keys and steady fields. */
export function fieldsOf(
  { state, value, inlined }: Snapshot,
  project: Project,
): Field[] | undefined {
  const values = entriesOf(value);
  const initials = entriesOf(initialValueOf(state));
  if (!values?.size || values.size !== initials?.size) return undefined;
  const type = typeArgumentOf(state);
  if (type && !/^TSType(Reference|Literal)$/.test(type.type)) return undefined;
  const fields: Field[] = [];
  for (const [key, written] of values) {
    const value = isName(written) && isShorthandValue(written) ? inlined.get(written) : written;
    const initial = initials.get(key);
    if (!value || !initial || snapshotIdentityOf(value, project, inlined) !== 'same') {
      return undefined;
    }
    const isSteady =
      isSameCode(initial, value) || (constantOf(initial) && initial.type !== 'ArrayExpression');
    if (!isSteady || !isScalar(value, initial, project)) return undefined;
    fields.push({ key, value, initial, type: typeIn(type, key) });
  }
  return fields;
}

/** Each event used to make a new object, which code that takes it whole could notice. */
export function identityCaveats(state: State): string[] {
  const readsField = (read: t.Node): boolean => {
    const parent = parentOf(read);
    return (
      isMember(parent) ||
      (parent?.type === 'VariableDeclarator' && parent.id.type === 'ObjectPattern')
    );
  };
  if (usesOf(state).reads.every(readsField)) return [];
  return [`${quote(state.name)} is now a new object only when one of its fields changes.`];
}
