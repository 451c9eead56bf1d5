/** What a method reads of an instance that outlives the code in question. */
import type * as t from '@babel/types';
import type { Project } from '../../project/project.js';
import {
  callOfCallee,
  isMember,
  keyOf,
  parentOf,
  unwrap,
  withWrappers,
} from '../../syntax/tree.js';
import type { Call } from '../../syntax/tree.js';
import { builtinMethodOf } from '../flow/calls.js';
import { methodOf, ownerOfThis, typeOfFixedField } from '../flow/classes.js';
import { rootsOf } from '../flow/trace.js';
import { frameOf, valueOf, type Frame, type Value } from '../flow/value.js';
import { inferenceIn } from '../kinds.js';
import { isPrimitive } from '../kinds/kind-sets.js';
import { kindsOfType } from '../kinds/types.js';
import { spell, typeNameOf } from '../spelling.js';
import type { Inspection } from './inspection.js';
import { isFresh } from './mutation.js';

/** Is this object only the receiver of one of its class's methods, whose body is checked instead? */
export function callsOwnMethod({ node, frame }: Value, project: Project): boolean {
  const member = parentOf(withWrappers(node));
  const call = isMember(member) && unwrap(member.object) === node && callOfCallee(member);
  if (!call || builtinMethodOf(call, project)) return false;
  const roots = rootsOf(valueOf(member, frame), project);
  return roots.length > 0 && roots.every((root) => methodOf(root, project));
}

/** Is this `this.storage.getItem(…)`, on a field that holds one `Storage` for good? */
export function readsStorageField({ callee }: Call | t.NewExpression): boolean {
  const type = isMember(callee) && keyOf(callee) === 'getItem' && typeOfFixedField(callee.object);
  return !!type && typeNameOf(type) === 'Storage';
}

/** The name that the caller has for `this`. */
function nameOfThis({ node, frame }: Value): string {
  const self = frameOf(ownerOfThis(node), frame)?.invocation.self;
  if (!self || self.path.length > 0) return 'this';
  return self.node.type === 'ThisExpression' ? nameOfThis(self) : spell(self.node);
}

export function checkThis(node: t.Node, frame: Frame | undefined, inspection: Inspection): void {
  const { project } = inspection;
  const at = valueOf(node, frame);
  if (isFresh(at, inspection) || callsOwnMethod(at, project)) return;
  const member = parentOf(node) as t.Node;
  const type = typeOfFixedField(member);
  if (type && isPrimitive(kindsOfType(type, [], inferenceIn(project)))) return;

  const given = (type && typeNameOf(type) === 'Storage' ? rootsOf(at, project) : []).flatMap(
    (root) => (root.node.type === 'NewExpression' ? root.node.arguments.map(spell) : []),
  );
  const storage = given.find((it) => /^(window\.)?(local|session)Storage$/.test(it));
  const field = isMember(member) ? spell(member) : 'this';
  inspection.report('mutable-read', at, storage ?? nameOfThis(at) + field.slice('this'.length));
}
