/** The obligations of moving an initial state from every render into an initializer. */
import type * as t from '@babel/types';
import { quote } from '../phrases.js';
import type { Project } from '../project/project.js';
import { calleeNameOf } from '../react/api.js';
import type { State } from '../react/hooks.js';
import { usesOf } from '../react/state-uses.js';
import { risk, type Risk } from '../risks.js';
import { textOf } from '../syntax/source-file.js';
import { callOfCallee, findOwn, isCall, unwrap } from '../syntax/tree.js';
import { valueOf } from '../values/flow/value.js';
import { hookCallIn } from '../values/hooks.js';
import { isMadeAs, kindsOf } from '../values/kinds.js';
import { narrowedIn } from '../values/narrowing.js';
import { impuritiesOf, type Impurity } from '../values/purity.js';
import { spell } from '../values/spelling.js';

/** Helpers that make a function, in lodash and wherever else these names are used. */
const FUNCTION_MAKERS =
  /^(debounce|throttle|memoize|memoizeOne|once|curry|partial|compose|createSelector)$/;

function givesFunction({ call }: State, initial: t.Node, project: Project): boolean {
  if (call.typeParameters?.params[0]?.type === 'TSFunctionType') return true;
  const { possible, isComplete } = kindsOf(initial, project);
  if (isComplete || possible.has('function')) return possible.has('function');
  const node = unwrap(initial);
  const soundsSo = isCall(node) && FUNCTION_MAKERS.test(calleeNameOf(node) ?? '');
  return soundsSo || isMadeAs('function', valueOf(initial), project);
}

function obstacleTo(state: State, initial: t.Node, project: Project): string | undefined {
  if (initial.type === 'SpreadElement') {
    return `${quote(initial)} spreads the arguments. Pass the initial value alone, in a function.`;
  }
  const [suspension] = findOwn(initial, (it) => /^(Await|Yield)Expression$/.test(it.type));
  const bound = suspension ?? hookCallIn(initial, project);
  if (bound) {
    return `${quote(bound)} cannot run inside an initializer. Keep its result in a \`const\` above, and wrap the rest.`;
  }
  if (givesFunction(state, initial, project)) {
    return `${quote(initial)} can give a function, which React calls to get the state. Write \`() => …\` to store the function, or \`() => …()\` to keep calling it.`;
  }
  const narrowed = narrowedIn(initial);
  return (
    narrowed &&
    `${quote(narrowed)} would lose its narrowed type inside an initializer. Copy it to a \`const\` first.`
  );
}

/** Only what acts is missed in later renders: what they read was thrown away with the result. */
function riskOf({ kind, node, name, isWrite }: Impurity): Risk | undefined {
  const through = [textOf(node), spell(node)].some((it) => it.includes(name))
    ? ''
    : `, through ${quote(name)},`;
  // A pattern with the `g` flag moves on with each match.
  const advances = kind === 'nondeterministic' && /\.(exec|test)$/.test(name);
  if (kind === 'side-effect' || isWrite || advances) {
    return risk(
      'impure',
      node,
      `What ${quote(node)} does${through} now happens on mount only, not on every render.`,
    );
  }
  if (kind !== 'unresolved') return undefined;
  return risk(
    'unknown',
    node,
    `${quote(name)} is out of sight: check that it is no hook, and does nothing that later renders need.`,
  );
}

/** What is left unproved, or else the reason to decline. */
export function gradeInitializer(state: State, initial: t.Node, project: Project): Risk[] | string {
  const obstacle = obstacleTo(state, initial, project);
  if (obstacle) return obstacle;

  // One risk for each place: the first thing that it does, or else the first that is out of sight.
  const risks = new Map<t.Node, Risk>();
  for (const impurity of impuritiesOf(initial, project)) {
    const found = riskOf(impurity);
    if (found && risks.get(found.at)?.code !== 'impure') risks.set(found.at, found);
  }
  const [called] = usesOf(state).reads.filter(callOfCallee);
  if (called && !kindsOf(initial, project).isComplete) {
    const message = `${quote(state.name)} is called, so ${quote(initial)} may give a function: React used to call it, and now stores it.`;
    risks.set(called, risk('first-value', called, message));
  }
  if (state.isCustom) {
    const { callee } = state.call;
    risks.set(
      callee,
      risk(
        'first-value',
        callee,
        `${quote(callee)} must call an initializer, as \`useState\` does.`,
      ),
    );
  }
  return [...risks.values()];
}
