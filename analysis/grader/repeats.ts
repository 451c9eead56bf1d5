/** Code that acts anew in every render, and so acted once more in the one that the setter caused. */
import type * as t from '@babel/types';
import { hasKind } from '../component/sources.js';
import {
  blocksWriting,
  changeTestedBy,
  commitWritesOf,
  effectsWriting,
} from '../component/writers.js';
import { buildsOnItself, guardSourcesOf, modelOf } from '../effects/model.js';
import { componentBehind } from '../project/components.js';
import { valuesOfProp } from '../project/given-values.js';
import { placeOf } from '../project/places.js';
import type { Project } from '../project/project.js';
import { ownerOfFunction, type Effect } from '../react/hooks.js';
import { isDomElement } from '../react/passed-props.js';
import { propOfRead } from '../react/prop-uses.js';
import { findSurely } from '../summaries/contents.js';
import { effectsOfHosts } from '../summaries/surroundings.js';
import { bindingOf } from '../syntax/bindings.js';
import { contains, enclosingFunction, findInside, isFunction } from '../syntax/tree.js';
import { stabilityOf } from '../values/stability.js';

/** With a dependency that is new each time, it matters only where another effect is overruled. */
function setsOnEveryRender(effect: Effect, project: Project): boolean {
  const { dependencies } = effect;
  const states = commitWritesOf(effect);
  if (!Array.isArray(dependencies)) return dependencies === 'always' && states.length > 0;
  return (
    states.some((state) => effectsWriting(state).length > 1) &&
    dependencies.some((it) => stabilityOf(it, project).kind === 'unstable')
  );
}

/** Does a second run with equal inputs set something that the first did not? */
const countsRuns = (effect: Effect): boolean =>
  modelOf(effect).writes.some(
    (write) =>
      write.phase === 'effect' && (buildsOnItself(write) || hasKind(guardSourcesOf(write), 'ref')),
  );

/** A child's adjustment, or an effect that counts its runs, on a prop that the element makes anew each time. */
function countingCodeBelow(element: t.JSXOpeningElement, project: Project): t.Node | undefined {
  const child = isDomElement(element) ? undefined : componentBehind(element.name, project);
  const { effects = [], states = [] } = (child && ownerOfFunction(child)) ?? {};
  const isNewEachTime = (value: t.Node | undefined): boolean => {
    const prop = value && propOfRead(value)?.prop;
    return (
      !!prop &&
      valuesOfProp(element, prop).some((it) => stabilityOf(it, project).kind === 'unstable')
    );
  };
  const followsNewProp = (block: t.Node): boolean =>
    block.type === 'IfStatement' &&
    !!findInside(block.test, (it) => isNewEachTime(changeTestedBy(it)?.current));
  return (
    effects.find(
      (it) =>
        Array.isArray(it.dependencies) && countsRuns(it) && it.dependencies.some(isNewEachTime),
    )?.call ?? states.flatMap(blocksWriting).find(followsNewProp)
  );
}

/** A component that is defined during render is a new one each time, and its elements lose the focus. */
function remountsEachTime({ name }: t.JSXOpeningElement): boolean {
  const { declaration, id } = bindingOf(name) ?? {};
  const made = declaration?.type === 'VariableDeclarator' ? declaration.init : declaration;
  return (
    !!id &&
    isFunction(made) &&
    !!enclosingFunction(made) &&
    made.params.every((it) => !contains(it, id))
  );
}

/** `elements` are those that the effect's component, or a hook's callers, render. */
export function repeatedCode(
  effect: Effect,
  elements: readonly t.JSXOpeningElement[],
  project: Project,
): t.Node | undefined {
  const { fn } = effect.owner;
  const remounted = elements.find(remountsEachTime);
  return (
    effectsOfHosts(fn, project).find((it) => it !== effect && setsOnEveryRender(it, project))
      ?.call ??
    elements.map((it) => countingCodeBelow(it, project)).find(Boolean) ??
    (remounted && findSurely([placeOf(fn)], 'focus', project, 'own render') && remounted)
  );
}
