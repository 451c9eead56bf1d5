/** The run on mount goes with the effect. This finds the code that counts on it, or skips it. */
import type * as t from '@babel/types';
import { modelOf } from '../../analysis/effects/model.js';
import { sourcesOf } from '../../analysis/component/sources.js';
import type { Step } from '../../analysis/component/operations.js';
import { quote } from '../../analysis/phrases.js';
import { isReactCall } from '../../analysis/react/api.js';
import { stateOfValue } from '../../analysis/react/state-uses.js';
import {
  bindingOf,
  constantValueOf,
  referencesIn,
  type Binding,
} from '../../analysis/syntax/bindings.js';
import { isSameCode } from '../../analysis/syntax/sameness.js';
import { contains, isCall, isMember, parentOf } from '../../analysis/syntax/tree.js';
import { constantOf } from '../../analysis/values/constants.js';
import { isNot } from '../../edits/conditions.js';
import { soleStatementOf } from '../../edits/statements.js';
import { decline, type Declined } from '../../engine/transform.js';
import { initialConstantOf } from '../../analysis/component/initial-values.js';
import { liveStatementsOf, statementsOf } from './branches.js';
import type { Reaction } from './reaction.js';

interface MountGuard {
  /** The declaration of the ref, which nothing needs once the effect is gone. */
  declaration: t.Node;
  /** What the effect does on every later run. */
  body: t.Node[];
}

const refReadBy = (current: t.Node): Binding | undefined =>
  isMember(current) ? bindingOf(current.object) : undefined;

function useRefOf(ref: Binding | undefined): t.CallExpression | undefined {
  const call = constantValueOf(ref);
  return isCall(call) && isReactCall(call, 'useRef') ? (call as t.CallExpression) : undefined;
}

/** The statements that run while the ref holds this value. */
function runWhile(ref: Binding, value: boolean, body: readonly t.Node[]): t.Node[] {
  return body.flatMap((statement) => {
    if (statement.type !== 'IfStatement') return [statement];
    const { test, consequent, alternate } = statement;
    if (refReadBy(isNot(test) ? test.argument : test) !== ref) return [statement];
    return statementsOf(value === isNot(test) ? alternate : consequent);
  });
}

/** `if (isFirst.current) { isFirst.current = false; return; }`, however it is turned. */
export function mountGuardOf(body: readonly t.Node[], callback: t.Node): MountGuard | undefined {
  const [first] = body;
  const ref = first?.type === 'IfStatement' ? referencesIn(first.test)[0]?.binding : undefined;
  const initial = useRefOf(ref)?.arguments[0];
  const declaration = ref && soleStatementOf(ref.declaration);
  if (!ref || !declaration || initial?.type !== 'BooleanLiteral') return undefined;
  if (!ref.references.every((it) => contains(callback, it))) return undefined;

  const flips = (node: t.Node | undefined): boolean =>
    node?.type === 'ExpressionStatement' &&
    node.expression.type === 'AssignmentExpression' &&
    refReadBy(node.expression.left) === ref &&
    constantOf(node.expression.right)?.value === !initial.value;
  const [opening, next] = runWhile(ref, initial.value, body);
  const isSkipped =
    flips(opening) && (!next || (next.type === 'ReturnStatement' && !next.argument));
  const later = runWhile(ref, !initial.value, body).filter((it) => !flips(it));
  const isStillUsed = ref.references.some((use) => later.some((it) => contains(it, use)));
  return isSkipped && !isStillUsed ? { declaration, body: later } : undefined;
}

/** The statements that ran on mount, as far as the initial values tell. */
export function statementsOnMount({ body, triggers, mountGuard }: Reaction): t.Node[] {
  const initially = new Map(triggers.map((state) => [state, initialConstantOf(state)]));
  return mountGuard ? [] : liveStatementsOf(body, initially);
}

/** `useRef(size)` holds already what `previous.current = size` gives it on mount. */
function isInitial(value: t.Node | undefined, initial: t.Node | undefined): boolean {
  const spellings = value ? [value, stateOfValue(value)?.initial] : [];
  return spellings.some((it) => it && initial && isSameCode(it, initial));
}

/** The name of a state that the run on mount changes, or of a ref that it fills for later runs. */
function changedOnMount(reaction: Reaction): string | undefined {
  const { effect, callback, resets } = reaction;
  const { writes, actions } = modelOf(effect);
  const onMount = statementsOnMount(reaction);
  const runsOnMount = ({ node, phase }: Step): boolean =>
    phase === 'effect' && onMount.some((it) => contains(it, node) || !contains(callback, node));

  for (const { node, target, inputs, frame } of actions.filter(runsOnMount)) {
    const ref = isCall(node) ? undefined : refReadBy(target);
    const made = useRefOf(ref);
    const isReadBack = ref?.references.some(
      (it) => (contains(callback, it) || contains(frame.fn, it)) && parentOf(it) !== target,
    );
    if (made && isReadBack && !isInitial(inputs[0], made.arguments[0])) return ref?.name;
  }
  return writes.find(
    (it) => runsOnMount(it) && !resets.includes(it.node) && !isInitial(it.value, it.state.initial),
  )?.state.name;
}

/** Without the run on mount, the user's first change could be taken for it. */
export function relianceOnMount(reaction: Reaction): Declined | undefined {
  const marker = sourcesOf(reaction.callback).find(({ hook }) => /^use(Is)?First/.test(hook ?? ''));
  if (marker) {
    return decline(
      `In a handler, ${quote(marker.name)} could still be the first render's; remove that test first.`,
    );
  }
  const changed = changedOnMount(reaction);
  if (!changed) return undefined;
  return decline(
    `The run on mount may set ${quote(changed)}, which no handler would do; move the effect's body by hand.`,
  );
}
