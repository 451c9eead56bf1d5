/** A value in a state's place must not leave code that nobody would write, or that TypeScript rejects. */
import type * as t from '@babel/types';
import { usesOf } from '../../analysis/react/state-uses.js';
import { bindingOf, isModuleLevel } from '../../analysis/syntax/bindings.js';
import { memberPathOf } from '../../analysis/syntax/members.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import {
  closest,
  contains,
  findInside,
  isCall,
  isTypeWrapper,
  parentOf,
} from '../../analysis/syntax/tree.js';
import { constantOf } from '../../analysis/values/constants.js';
import { typeArgumentOf } from '../state-effects/state-type.js';
import { assuming, outcomeOf, takenBranchOf, type Knowledge } from './branches.js';
import type { Setting } from './sites.js';
import { foldedOf, isScalar, isTest } from './substitution.js';

const TAKES_A_LITERAL =
  /^(ObjectProperty|(Array|Assignment|Conditional|New)Expression|JSXExpressionContainer)$/;

/** Is the read settled along with its test, or simply passed on? `null?.name` is neither. */
function takesLiteralWell(read: t.Node, knowledge: Knowledge): boolean {
  const isSettledTest = (node: t.Node): boolean =>
    isTest(node) && outcomeOf(node, knowledge) !== undefined;
  if (isSettledTest(read) || closest(read, isSettledTest)) return true;
  let value = read;
  let holder = parentOf(value) as t.Node;
  while (foldedOf(holder, knowledge) !== undefined && !isTypeWrapper(holder)) {
    [value, holder] = [holder, parentOf(holder) as t.Node];
  }
  return isCall(holder) ? holder.callee !== value : TAKES_A_LITERAL.test(holder.type);
}

/** Do these statements read well with the known values written in, with no `if (true)` left? */
export function readsWell(live: readonly t.Node[], knowledge: Knowledge): boolean {
  const assume = assuming(knowledge);
  const isAwkward = (node: t.Node): boolean =>
    node.type.endsWith('Statement')
      ? !!takenBranchOf(node, knowledge)
      : isScalar(assume(node)) && !takesLiteralWell(node, knowledge);
  return !live.some((statement) => findInside(statement, isAwkward));
}

/** `step === 'done'` or `switch (step)`, but not `step === null`. */
function isMatchedAgainstCases(read: t.Node): boolean {
  const parent = parentOf(read);
  if (parent?.type !== 'BinaryExpression') return parent?.type === 'SwitchStatement';
  const other = constantOf(parent.left === read ? parent.right : parent.left);
  return /^[!=]==?$/.test(parent.operator) && (!other || (other.value ?? null) !== null);
}

/** `Step.One === Step.Done` is silly, and an error like any comparison of a narrower type than the state's. */
export function comparesWell({ state, call }: Setting, live: readonly t.Node[]): boolean {
  const [argument] = call.arguments;
  const isMatched = usesOf(state).reads.some(
    (read) => isMatchedAgainstCases(read) && live.some((it) => contains(it, read)),
  );
  if (!argument || !isMatched) return true;
  const root = bindingOf(memberPathOf(argument).root);
  if (root && isModuleLevel(root)) return false;
  const type = typeArgumentOf(state);
  if (!type || type.type.endsWith('Keyword')) return true;
  const declared = bindingOf(argument)?.id.typeAnnotation;
  return declared?.type === 'TSTypeAnnotation' && isSameCode(declared.typeAnnotation, type);
}
