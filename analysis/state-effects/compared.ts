/** The dependencies that tell when an effect ran, and whether render can compare them. */
import type * as t from '@babel/types';
import { deepReadsIn, isListed, isSetterRead, readsIn, type Read } from '../component/inputs.js';
import { valuesGivenFor } from '../project/given-values.js';
import type { Project } from '../project/project.js';
import { isHookCall } from '../react/api.js';
import { functionOf } from '../react/hooks.js';
import { stateOfSetter } from '../react/state-uses.js';
import { bindingOf, constantValueOf, isConstant } from '../syntax/bindings.js';
import { memberChainAt, memberPathOf } from '../syntax/members.js';
import { isSameCode } from '../syntax/sameness.js';
import { textOf } from '../syntax/source-file.js';
import { callOfCallee, contains, findInside, isCall, parentOf, unwrap } from '../syntax/tree.js';
import { PURE_METHODS } from '../values/builtins.js';
import { valueOf } from '../values/flow/value.js';
import { kindsOf } from '../values/kinds.js';
import { impuritiesOf } from '../values/purity.js';
import { stabilityOf, stabilityOfValue, staysTheSame } from '../values/stability.js';
import type { Stability } from '../values/stability/verdicts.js';
import type { StateEffect } from './state-effect.js';
import { writesUnder } from './steps.js';

/** The listed values that can change, each once. */
export function changingDependenciesOf({ dependencies }: StateEffect, project: Project): t.Node[] {
  const listed = Array.isArray(dependencies) ? dependencies : [];
  return listed.filter(
    (node, index) =>
      !stateOfSetter(node) &&
      listed.findIndex((it) => isSameCode(it, node)) === index &&
      !staysTheSame(node, project),
  );
}

/** A callback or an instance that is listed only because the effect's other work calls it. */
export function isToolOfRest(
  dependency: t.Node,
  { leaving, callback, code }: StateEffect,
): boolean {
  const uses = bindingOf(dependency)?.references.filter((it) => contains(callback, it)) ?? [];
  const isCalled = (use: t.Node): boolean =>
    !!callOfCallee(memberChainAt(use)) &&
    !PURE_METHODS.has(memberPathOf(memberChainAt(use)).keys.at(-1) ?? '');
  return (
    !!leaving &&
    uses.length > 0 &&
    uses.every((use) => isCalled(use) && !code.some((it) => contains(it, use)))
  );
}

export const isEmptyLiteral = (node: t.Node): boolean =>
  /^(\[\s*\]|\{\s*\})$/.test(textOf(unwrap(node)));

/** The `items = []` that makes this name new on each render, if it has one. */
export function freshDefaultOf(node: t.Node): t.AssignmentPattern | undefined {
  const binding = bindingOf(node);
  const pattern = binding && isConstant(binding) ? parentOf(binding.id) : undefined;
  if (pattern?.type !== 'AssignmentPattern') return undefined;
  return isEmptyLiteral(pattern.right) ? pattern : undefined;
}

/** How stable a dependency is once such a default has become a constant. */
export function stabilityOfCompared(node: t.Node, project: Project): Stability {
  const pattern = freshDefaultOf(node);
  if (!pattern) return stabilityOf(node, project);
  return stabilityOfValue({ ...valueOf(pattern), isTarget: true }, project);
}

/** `JSON.stringify(ids)` changes whenever `ids` holds something else. */
function throughSerialized(dependency: t.Node): t.Node {
  const node = constantValueOf(bindingOf(dependency)) ?? unwrap(dependency);
  const isSerialized = isCall(node) && textOf(node.callee) === 'JSON.stringify';
  return (isSerialized && node.arguments[0]) || dependency;
}

/** What the moving code reads, and the effect would not have run again for. */
export function unlistedReadsOf(own: StateEffect, project: Project): Read[] {
  const { dependencies, effect } = own;
  if (!Array.isArray(dependencies)) return [];
  const listed = dependencies.flatMap((it) => [it, throughSerialized(it)]);
  const seen = new Set<t.Node>();
  const unlistedIn = (root: t.Node): Read[] => {
    if (seen.has(root)) return [];
    seen.add(root);
    return readsIn(root, effect.owner).filter((read) => {
      if (isListed(read, listed) || isSetterRead(read) || staysTheSame(read.node, project)) {
        return false;
      }
      // A constant or a plain helper changes only when what it reads does.
      const helper = functionOf(read.node);
      const isHelper =
        read.binding.kind === 'function' || (!!helper && writesUnder(helper.body).length > 0);
      const source = isHelper ? helper : constantValueOf(read.binding);
      const isTransparent =
        source &&
        !findInside(source, isHookCall) &&
        (functionOf(source) || impuritiesOf(source, project).length === 0);
      return !isTransparent || unlistedIn(source).length > 0;
    });
  };
  return own.code.flatMap(unlistedIn);
}

/** All that the moving code reads from its component, through local helpers too. */
export const inputsOf = ({ code, effect }: StateEffect): Read[] =>
  code.flatMap((node) => deepReadsIn(node, effect.owner));

/** `value.length` suggests that it is no number, but doesn't throw on one that a caller passes. */
export function mayBeNaN(node: t.Node, project: Project): boolean {
  const kinds = kindsOf(node, project);
  const isGivenNaN = (given: t.Node): boolean => {
    const { possible, mayBeNaN } = kindsOf(given, project);
    return mayBeNaN && possible.has('number');
  };
  return kinds.mayBeNaN || (!kinds.isComplete && valuesGivenFor(node, project).some(isGivenNaN));
}
