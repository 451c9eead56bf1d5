/** Finds the functions that would only call the new prop, once `setOpen(false)` is `onClose()`. */
import type * as t from '@babel/types';
import type { Project } from '../project/project.js';
import { comparerOf, type Chain } from './chain.js';
import { isReactCall } from '../react/api.js';
import { dependencyListOf } from '../react/dependencies.js';
import { passOf, valueOfEntry } from '../react/passed-props.js';
import { bindingOf, isConstant } from '../syntax/bindings.js';
import { soleExpressionOf } from '../syntax/bodies.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import { isStatementList, soleDeclaratorOf } from '../syntax/statements.js';
import {
  callOfCallee,
  enclosingFunction,
  isCall,
  isName,
  parentOf,
  unwrap,
  type Call,
} from '../syntax/tree.js';
import { annotationOf } from '../syntax/types.js';

interface Wrapper {
  /** Where the prop itself can stand: the arrow, or each use of its name. */
  uses: readonly t.Node[];
  /** The declaration of that name. */
  statement?: t.Node;
}

function arrowAround(call: Call): t.Node | undefined {
  const arrow = enclosingFunction(call);
  if (arrow?.type !== 'ArrowFunctionExpression' || arrow.params.length > 0 || arrow.async) {
    return undefined;
  }
  const isPlain = call.type === 'CallExpression' && call.callee === unwrap(call.callee);
  const isAllItDoes =
    soleExpressionOf(arrow.body) === call && fileOf(call).commentsIn(arrow).length === 0;
  return isPlain && isAllItDoes ? arrow : undefined;
}

/** A listener whose being new in each render matters to nobody. */
function isPlainListener(value: t.Node, project: Project): boolean {
  const pass = passOf(value);
  return !!pass && valueOfEntry(pass.entry) === value && comparerOf(value, project) !== 'anybody';
}

function isGivenToTimer(value: t.Node): boolean {
  const call = parentOf(value);
  return (
    isCall(call) &&
    /^(window\.)?(setTimeout|requestAnimationFrame)$/.test(textOf(call.callee)) &&
    !bindingOf(call.callee)
  );
}

/** `const handleClose = () => onClose()`, also in a `useCallback` that lists just the prop. */
function aliasOf(arrow: t.Node, prop: t.Node, chain: Chain, project: Project): Wrapper | undefined {
  const hook = parentOf(arrow);
  const list = isCall(hook) && isReactCall(hook, 'useCallback') ? hook.arguments[1] : undefined;
  const [listed, another] = list?.type === 'ArrayExpression' ? list.elements : [];
  const isMemoized = !!listed && !another && bindingOf(listed) === bindingOf(prop);
  const value = isMemoized ? (hook as t.Node) : arrow;
  const statement = parentOf(parentOf(value) as t.Node) as t.Node;
  const declarator = soleDeclaratorOf(statement);
  const binding = declarator?.init === value ? bindingOf(declarator.id) : undefined;
  if (!binding || !isConstant(binding) || annotationOf(binding.id)) return undefined;

  // Two such names in one list would become the same.
  const isOnlyOne =
    chain.calls.filter(
      (it) =>
        bindingOf(it.callee) === bindingOf(prop) &&
        isReactCall(parentOf(arrowAround(it) ?? it), 'useCallback'),
    ).length === 1;
  const canTakeProp = (use: t.Node): boolean => {
    const dependencies = dependencyListOf(use);
    if (dependencies) {
      return (
        isMemoized &&
        isOnlyOne &&
        !chain.dependencies.some((it) => dependencyListOf(it) === dependencies)
      );
    }
    return !!callOfCallee(use) || (isMemoized ? !!passOf(use) : isPlainListener(use, project));
  };
  const isRemovable =
    // A test of the prop may not narrow its type where the name is used.
    chain.tests.length === 0 &&
    isStatementList(parentOf(statement)) &&
    binding.references.length > 0 &&
    binding.references.every((use) => !chain.sources.includes(use) && canTakeProp(use));
  return isRemovable ? { uses: binding.references, statement } : undefined;
}

export function needlessWrapperOf(call: Call, chain: Chain, project: Project): Wrapper | undefined {
  const arrow = arrowAround(call);
  if (!arrow) return undefined;
  if (isPlainListener(arrow, project)) return { uses: [arrow] };
  // `this.props.onClose` may be another function by the time that it is called.
  if (!isName(call.callee)) return undefined;
  return isGivenToTimer(arrow) ? { uses: [arrow] } : aliasOf(arrow, call.callee, chain, project);
}
