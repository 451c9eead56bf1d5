/** The obligation of a rename: all that used the old name is found, and nothing uses the new. */
import { capitalize, quote } from '../phrases.js';
import { originOf } from '../project/origins.js';
import type { Project } from '../project/project.js';
import type { Chain } from '../props/chain.js';
import type { Doubt, Group } from '../props/group.js';
import { reflectionsOn } from '../props/reflection.js';
import { isDomElement, tagOf, type Element } from '../react/passed-props.js';
import { definitionBehind } from '../project/components.js';
import { risk, type Risk } from '../risks.js';
import { lookUp, type Binding } from '../syntax/bindings.js';
import { fileOf } from '../syntax/source-file.js';
import { closest, contains, parentOf } from '../syntax/tree.js';

/** Names that the props of a package's component, or of a DOM element, may well include. */
const COMMON_PROP =
  /^on([A-Z][a-z]+|(Open|Value|Checked|Selection|Page|Volume|Rate|Duration)Change)$/;
/** Those that menus, tabs and forms from packages put on their children. */
const SET_ON_CHILDREN = /^on(Change|Select|Toggle)$/;

function isChildOfPackage(element: Element, project: Project): boolean {
  const own = parentOf(element) ?? element;
  const parent = closest(own, (it) => it.type === 'JSXElement');
  if (parent?.type !== 'JSXElement' || isDomElement(parent.openingElement)) return false;
  return (
    originOf(definitionBehind(tagOf(parent.openingElement), project), project).kind === 'package'
  );
}

/** Is it sure that the name means nothing yet to any code that has this group's props? */
export function isNameUnused(name: string, group: Group, project: Project): boolean {
  return (
    ![...group.neighbours].some((keys) => keys.has(name)) &&
    !(group.isOpenEnded && COMMON_PROP.test(name)) &&
    !(
      SET_ON_CHILDREN.test(name) && [...group.elements].some((it) => isChildOfPackage(it, project))
    ) &&
    !reflectionsOn(group, name, project).some((it) => it.isNamed)
  );
}

/** What is in sight and would break, so that there is no rename at any grade. */
export const obstacleToRename = ({ doubts }: Chain): Doubt | undefined =>
  doubts.find((it) => it.kind === 'obstacle');

/** The risks of giving a chain new names, each of which `isNameUnused`. */
export function gradeRename({ groups: [{ prop }], doubts }: Chain): Risk[] {
  return doubts.map(({ kind, at, clause }) =>
    kind === 'reader'
      ? risk('unknown', at, `${capitalize(clause)}, where code may still look for ${quote(prop)}.`)
      : risk(
          'unseen-caller',
          at,
          `${capitalize(clause)}, so something may still pass or expect ${quote(prop)}.`,
        ),
  );
}

/** Whoever next wants a timer in the component would get the setter. */
const TIMERS = /^set(Timeout|Interval|Immediate)$/;

/** Would the name neither hide something that is in use, nor be hidden where the setter is used? */
export function canTakeName(setter: Binding, name: string): boolean {
  const region = setter.scope.node;
  const outer = lookUp(name, setter.id);
  const others = outer ? outer.references : (fileOf(region).globals.get(name) ?? []);
  return (
    !TIMERS.test(name) &&
    outer?.scope !== setter.scope &&
    !others.some((other) => contains(region, other)) &&
    setter.references.every((reference) => lookUp(name, reference) === outer)
  );
}
