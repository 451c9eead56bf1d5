/** The obligation of a change to a component's name: no code reads it. */
import type * as t from '@babel/types';
import { quote } from '../phrases.js';
import { callSitesOf } from '../project/call-sites.js';
import { componentBehind } from '../project/components.js';
import type { Project } from '../project/project.js';
import { referencesOf } from '../project/references.js';
import { filesMatching } from '../project/text-search.js';
import { definitionOf } from '../react/components.js';
import { risk, type Risk } from '../risks.js';
import { bindingOf } from '../syntax/bindings.js';
import { memberChainAt } from '../syntax/members.js';
import { isAssignedTo } from '../syntax/name-roles.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import { closest, isMember, keyOf, parentOf, withWrappers } from '../syntax/tree.js';

const INNER_NAME = /\.(type|render)\??\.name\b/;
const DISPLAY_NAME = /\bdisplayName\b(?!\s*[:=][^=])/;

const isDisplayNameAssignment = (node: t.Node): boolean =>
  node.type === 'AssignmentExpression' && isMember(node.left) && keyOf(node.left) === 'displayName';

/** What only goes into another `displayName` shows in DevTools and nowhere else. */
function reads(use: t.Node, key: string): boolean {
  const chain = memberChainAt(use);
  const parent = parentOf(withWrappers(use));
  const taker = parent?.type === 'VariableDeclarator' ? parent.id : chain;
  const isNamed = taker !== use && textOf(taker).split(/\W+/).includes(key);
  return isNamed && !isAssignedTo(chain) && !closest(use, isDisplayNameAssignment);
}

function usesOf(fn: t.FunctionExpression, project: Project): t.Node[] {
  const { binding } = definitionOf(fn);
  return binding ? referencesOf(binding, project, { isExhaustive: true }).references : [];
}

function textsMatching(pattern: RegExp, fn: t.Node, project: Project): string[] {
  const { path } = fileOf(fn);
  return (filesMatching(pattern, path, project) ?? [path]).map((it) => project.text(it) ?? '');
}

/** Does code read the function's own name: a wrapper of the project's, or through `type.name`? */
export function isNameRead(fn: t.FunctionExpression, project: Project): boolean {
  const { wrappers, binding } = definitionOf(fn);
  const [wrapper] = wrappers;
  const parameter = wrapper && componentBehind(wrapper.callee, project)?.params[0];
  const uses = [parameter && bindingOf(parameter), binding].flatMap((it) => it?.references ?? []);
  const isAboutIt = new RegExp(String.raw`\.type\??\.(type|render)\b|['"]${fn.id?.name}['"]`);
  return (
    uses.some((use) => reads(use, 'name')) ||
    textsMatching(INNER_NAME, fn, project).some((it) => INNER_NAME.test(it) && isAboutIt.test(it))
  );
}

/** May any code see a `displayName` that is added to this component? */
export function mayReadDisplayName(fn: t.FunctionExpression, project: Project): boolean {
  if (usesOf(fn, project).some((use) => reads(use, 'displayName'))) return true;
  // Assignments, and comparisons with another name, come out the same.
  const harmless = new RegExp(
    String.raw`displayName\s*(=(?!=)\s*.*|[!=]==?\s*(['"])(?!${fn.id?.name}\2))`,
    'g',
  );
  const readers = textsMatching(DISPLAY_NAME, fn, project).filter((text) =>
    DISPLAY_NAME.test(text.replace(harmless, '')),
  );
  if (readers.some((text) => /\.type\b/.test(text) && /[cC]hild|isValidElement/.test(text))) {
    return true;
  }
  if (readers.length === 0) return false;
  const { doubts } = callSitesOf(fn, project, { isExhaustive: true });
  return doubts.some(({ kind }) => !/^(public|unused|outside-run|mocked|stand-in)$/.test(kind));
}

/** `inferred` is the name that the arrow gets from its place, if it gets any. */
export function gradeNewName(fn: t.FunctionExpression, inferred: string | undefined): Risk[] {
  const [wrapper] = definitionOf(fn).wrappers;
  const place = wrapper ? ` inside ${quote(wrapper.callee)}` : '';
  const fate = inferred ? `is now called ${quote(inferred)}` : `has no name${place}`;
  const message = `${quote(fn.id ?? fn)} ${fate}, which shows in React DevTools and error stacks.`;
  return [risk('display-name', fn, message)];
}
