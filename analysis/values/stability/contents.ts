/** Does a computation give an equal result when the component renders again? */
import type * as t from '@babel/types';
import { quote } from '../../phrases.js';
import { isHookCall } from '../../react/api.js';
import { bindingOf, isModuleLevel, referencesIn } from '../../syntax/bindings.js';
import {
  callOfCallee,
  isCall,
  isFunction,
  isInside,
  isMember,
  parentOf,
  unwrap,
  walk,
  withWrappers,
  type Call,
} from '../../syntax/tree.js';
import { mayBeMadeBy } from '../flow/makers.js';
import { valueOf, type Frame, type Value } from '../flow/value.js';
import { calleesOf } from '../hooks.js';
import { impuritiesOf, type Impurity } from '../purity.js';
import { STABLE, unknown, unstable, worstOf, type Judge, type Stability } from './verdicts.js';

/** Is the callee handed to the component, rather than imported or global? */
function isGiven(wrapped: t.Node): boolean {
  const node = unwrap(wrapped);
  if (isCall(node)) return isHookCall(node) || isGiven(node.callee);
  if (isMember(node)) return isGiven(node.object);
  const binding = bindingOf(node);
  return !!binding && !isModuleLevel(binding);
}

/** Is one of these a function in sight that has an impurity of such a kind? */
export const someVaries = (roots: Value[], kinds: RegExp, { project }: Judge): boolean =>
  roots.some(
    ({ node, path }) =>
      isFunction(node) &&
      path.length === 0 &&
      impuritiesOf(node, project, { counts: ({ kind }) => kinds.test(kind) }).length > 0,
  );

/** Render already calls it, and React requires the same answer twice, unless its source says otherwise. */
function judgeGiven({ name, node }: Impurity, frame: Frame | undefined, judge: Judge): Stability {
  const varies = (maker: Value): boolean =>
    someVaries([maker], /nondeterministic|side-effect|ref/, judge);
  return isCall(node) && mayBeMadeBy(varies, valueOf(node.callee, frame), judge.project)
    ? unknown(`${quote(name)} may give a different result each time`)
    : STABLE;
}

function judgeImpurity(impurity: Impurity, frame: Frame | undefined, judge: Judge): Stability {
  const { kind, name, node } = impurity;
  switch (kind) {
    case 'nondeterministic':
      return unstable(`${quote(name)} gives a different result on every render`);
    case 'ref':
      return unknown(`${quote(name)} is read from a ref or the DOM`);
    case 'side-effect':
      return unknown(`computing it acts through ${quote(name)}`);
    case 'unresolved':
      return isGiven(node)
        ? judgeGiven(impurity, frame, judge)
        : unknown(`${quote(name)} could not be followed`);
    case 'mutable-read':
      return impurity.isVariable ? unknown(`${quote(name)} is changed outside of React`) : STABLE;
    default:
      return STABLE;
  }
}

const isTypeName = (node: t.Node): boolean =>
  /^(TSType(Reference|Query)|TSQualifiedName|Generic)/.test(parentOf(node)?.type ?? '');

/** A name with the members read from it, short of a method that is called. */
function chainFrom(node: t.Node): t.Node {
  const outer = withWrappers(node);
  const parent = parentOf(outer);
  const continues = isMember(parent) && parent.object === outer && !parent.computed;
  return continues && !callOfCallee(parent) ? chainFrom(parent) : node;
}

/** Judges an expression by what it calls and what it reads. */
export function judgeComputation({ node, frame }: Value, judge: Judge): Stability {
  if (node.type === 'AssignmentExpression' || node.type === 'UpdateExpression') {
    const operands = 'argument' in node ? [node.argument] : [node.left, node.right];
    return worstOf([
      STABLE,
      ...operands.map((it) => judge.stabilityOf(valueOf(it, frame), 'contents')),
    ]);
  }
  const isHook = (call: Call): boolean =>
    isHookCall(call) || calleesOf(call, frame, judge.project).some((it) => 'sort' in it);
  const hooks: t.Node[] = [];
  walk(node, (inner) => {
    if (inner === node || !isCall(inner) || !isHook(inner)) return true;
    hooks.push(inner);
    return false;
  });
  const isOutsideHooks = (inner: t.Node): boolean => !hooks.some((hook) => isInside(hook, inner));
  const inputs = referencesIn(node)
    .filter((it) => !isInside(node, it.binding.id) && !isTypeName(it.node))
    .map((it) => it.node)
    .filter((it) => it.type === 'Identifier' && isOutsideHooks(it));
  const impurities = isFunction(node) ? [] : impuritiesOf(node, judge.project);
  return worstOf([
    ...impurities
      .filter((it) => isOutsideHooks(it.node))
      .map((it) => judgeImpurity(it, frame, judge)),
    ...[...inputs, ...hooks].map((it) =>
      judge.stabilityOf(valueOf(chainFrom(it), frame), 'contents'),
    ),
  ]);
}
