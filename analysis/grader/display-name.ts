/** The obligation of a change to a component's name: no code reads it. */
import type * as t from '@babel/types';
import { decline, type Declined } from '../declined.js';
import { quote } from '../phrases.js';
import { callSitesOf } from '../project/call-sites.js';
import { componentBehind } from '../project/components.js';
import type { Project } from '../project/project.js';
import { referencesOf } from '../project/references.js';
import { filesMatching } from '../project/text-search.js';
import { isReactCall } from '../react/api.js';
import { definitionOf, isComponentName } from '../react/components.js';
import { isLintRuleOn } from '../react/lint-rules.js';
import { risk, type Risk } from '../risks.js';
import { bindingOf, isConstant } from '../syntax/bindings.js';
import { memberChainAt } from '../syntax/members.js';
import { isAssignedTo } from '../syntax/name-roles.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import { closest, isMember, keyOf, parentOf, withWrappers } from '../syntax/tree.js';

const INNER_NAME = /\.(type|render)\??\.name\b/;
const DISPLAY_NAME = /\bdisplayName\b(?!\s*[:=][^=])/;

const isDisplayName = (node: t.Node | undefined): boolean =>
  isMember(node) && keyOf(node) === 'displayName';

const isDisplayNameAssignment = (node: t.Node): boolean =>
  node.type === 'AssignmentExpression' && isDisplayName(node.left);

/** What only goes into another `displayName` shows in DevTools and nowhere else. */
function reads(use: t.Node, key: string): boolean {
  const chain = memberChainAt(use);
  const parent = parentOf(withWrappers(use));
  const taker = parent?.type === 'VariableDeclarator' ? parent.id : chain;
  const isNamed = taker !== use && textOf(taker).split(/\W+/).includes(key);
  return isNamed && !isAssignedTo(chain) && !closest(use, isDisplayNameAssignment);
}

function textsMatching(pattern: RegExp, fn: t.Node, project: Project): string[] {
  const { path } = fileOf(fn);
  return (filesMatching(pattern, path, project) ?? [path]).map((it) => project.text(it) ?? '');
}

/** Does code read the function's own name: a wrapper of the project's, or through `type.name`? */
function isNameRead(fn: t.FunctionExpression, project: Project): boolean {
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
  const { binding } = definitionOf(fn);
  const uses = binding ? referencesOf(binding, project, { isExhaustive: true }).references : [];
  if (uses.some((use) => reads(use, 'displayName'))) return true;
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

/** The name that JavaScript gives to an anonymous function in this place. */
export function inferredNameOf(fn: t.FunctionExpression): string | undefined {
  const { name, wrappers, outermost } = definitionOf(fn);
  const holder = parentOf(outermost);
  const isStatic = holder?.type === 'AssignmentExpression' && isMember(holder.left);
  return wrappers.length > 0 || isStatic || !holder?.type.match(/Declarator|Property|Assignment/)
    ? undefined
    : name;
}

/** The name is `needed` by code, `linted` unless a `displayName` stands in, or only `shown`. */
type Stake = { kind: 'needed' | 'linted'; reason: string } | { kind: 'shown'; risks: Risk[] };

/** What it would cost if an arrow in the same place did without the name; `undefined` if nothing. */
export function stakeInName(
  fn: t.FunctionExpression,
  id: t.Identifier,
  project: Project,
): Stake | Declined | undefined {
  const {
    name,
    binding,
    wrappers: [wrapper],
  } = definitionOf(fn);
  const inferred = inferredNameOf(fn);
  const own = bindingOf(id);
  const subject = quote(id.name);
  if (own && !isConstant(own)) {
    return decline(`${subject} is assigned again. Give the new value its own name first.`);
  }
  const callsItself = !!own?.references.length;
  if (inferred === id.name && (!callsItself || (binding && isConstant(binding)))) return undefined;
  if (callsItself || isNameRead(fn, project)) {
    const need = callsItself ? 'refers to itself by' : 'is told apart in code by';
    return {
      kind: 'needed',
      reason: `${subject} ${need} a name that an arrow would not have. Move it to a \`const\` of its own first.`,
    };
  }
  const isNamed = (use: t.Node): boolean =>
    isDisplayName(parentOf(use)) && isAssignedTo(parentOf(use) as t.Node);
  if (binding?.references.some(isNamed)) return undefined;

  if (!isReactCall(wrapper, 'memo', 'forwardRef')) {
    // Linters would no longer take the arrow for a component that may call hooks.
    const isHeld = name !== id.name || !!binding || inferred !== undefined;
    const reason = `As an arrow here, ${subject} would lose the name that marks it as a component. Move it to a \`const\` of its own.`;
    if (!isHeld || !isComponentName(name)) return { kind: 'needed', reason };
  } else if (isLintRuleOn('display-name', fileOf(fn), project)) {
    return {
      kind: 'linted',
      reason: `\`react/display-name\` wants a name for ${subject}, and no \`displayName\` can be added safely here. Keep \`function\`.`,
    };
  }
  const place = wrapper ? ` inside ${quote(wrapper.callee)}` : '';
  const fate = inferred ? `is now called ${quote(inferred)}` : `has no name${place}`;
  const message = `${subject} ${fate}, which shows in React DevTools and error stacks.`;
  return { kind: 'shown', risks: [risk('display-name', fn, message)] };
}
