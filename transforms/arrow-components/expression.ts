/** A function expression becomes an arrow, and keeps its name where that is free or needed. */
import type * as t from '@babel/types';
import {
  inferredNameOf,
  mayReadDisplayName,
  stakeInName,
} from '../../analysis/grader/display-name.js';
import type { Project } from '../../analysis/project/project.js';
import { isReactCall } from '../../analysis/react/api.js';
import { definitionOf, isComponentName } from '../../analysis/react/components.js';
import { bindingOf } from '../../analysis/syntax/bindings.js';
import { fileOf } from '../../analysis/syntax/source-file.js';
import { enclosingStatementOf } from '../../analysis/syntax/statements.js';
import { isMember, isTypeWrapper, parentOf, spanOf } from '../../analysis/syntax/tree.js';
import { tokenEndBefore } from '../../analysis/syntax/trivia.js';
import { isNameTaken } from '../../edits/names.js';
import { Patch } from '../../edits/patch.js';
import { styleOf, type Style } from '../../edits/style.js';
import { decline, isDeclined, offer, type Outcome } from '../../engine/transform.js';
import { arrowSplices } from './arrow.js';
import { extracted } from './extraction.js';

/** An arrow binds more loosely than `function`: `(() => {}) as Component`. */
function needsParentheses(fn: t.FunctionExpression): boolean {
  const parent = parentOf(fn) as t.Node;
  const isOperand =
    isTypeWrapper(parent) || isMember(parent) || /^(Logical|Binary|Unary)/.test(parent.type);
  const isFirst = spanOf(parent).start === spanOf(fn).start && parent.type !== 'SequenceExpression';
  return (isOperand || isFirst) && !fn.extra?.parenthesized;
}

function inPlace(fn: t.FunctionExpression): Patch {
  const patch = new Patch();
  const file = fileOf(fn);
  const isWrapped = needsParentheses(fn);
  patch.splice(file, ...arrowSplices(fn, isWrapped ? '(' : ''));
  if (isWrapped) patch.insert(file, spanOf(fn).end, ')');
  return patch;
}

/** Is it inside `memo` and `forwardRef` alone, whose results all take a `displayName`? */
function takesDisplayName(fn: t.FunctionExpression): boolean {
  const { wrappers, outermost } = definitionOf(fn);
  return (
    outermost === wrappers.at(-1) &&
    wrappers.every((call) => isReactCall(call, 'memo', 'forwardRef'))
  );
}

const displayNameCode = ({ quote: mark, semi }: Style, holder: string, shown: string): string =>
  `${holder}.displayName = ${mark}${shown}${mark}${semi}`;

/** `const Name = memo(…)` gets a line `Name.displayName = …`. */
function withDisplayName(fn: t.FunctionExpression, shown: string): Patch | undefined {
  const { binding } = definitionOf(fn);
  if (!binding || !takesDisplayName(fn)) return undefined;
  const file = fileOf(fn);
  const { typeAnnotation } = binding.id;
  const isKnownType =
    !typeAnnotation || /\b(FC|\w*Component(Type)?)\b/.test(file.slice(typeAnnotation));
  const statement = enclosingStatementOf(fn);
  if (!isKnownType || !/^(Variable|ExportNamed)Declaration$/.test(statement.type)) return undefined;

  const patch = inPlace(fn);
  const code = displayNameCode(styleOf(file), binding.name, shown);
  patch.insertAfter(statement, code, { blankLine: true });
  return patch;
}

/** `export default forwardRef<…>(function Name() {})`, whose types must stay around the function. */
function namedDefault(fn: t.FunctionExpression, id: t.Identifier): Patch | undefined {
  const file = fileOf(fn);
  const { outermost } = definitionOf(fn);
  const statement = parentOf(outermost) as t.Node;
  const keywords = {
    start: spanOf(statement).start,
    end: tokenEndBefore(file, spanOf(outermost).start),
  };
  const isTaken = isNameTaken(id.name, statement);
  const isPlain = statement.type === 'ExportDefaultDeclaration' && !outermost.extra?.parenthesized;
  if (!isPlain || isTaken || !takesDisplayName(fn) || bindingOf(id)?.references.length) {
    return undefined;
  }
  const style = styleOf(file);
  const patch = inPlace(fn);
  patch.splice(file, { ...keywords, text: `const ${id.name} =` });
  const lines = [
    displayNameCode(style, id.name, id.name),
    `export default ${id.name}${style.semi}`,
  ];
  patch.insertAfter(statement, lines.join('\n\n'), { blankLine: true });
  return patch;
}

export function rewriteExpression(fn: t.FunctionExpression, project: Project): Outcome {
  const { id } = fn;
  if (!id) return offer(inPlace(fn), [fn]);

  const stake = stakeInName(fn, id, project);
  if (isDeclined(stake)) return stake;
  if (!stake) return offer(inPlace(fn), [fn]);

  const moved = isComponentName(inferredNameOf(fn)) ? undefined : extracted(fn, id);
  if (moved) return offer(moved, [fn, id.name]);
  if (stake.kind === 'needed') return decline(stake.reason);
  if (stake.kind === 'shown') return offer(inPlace(fn), [fn], stake.risks);
  const named =
    !mayReadDisplayName(fn, project) && (withDisplayName(fn, id.name) ?? namedDefault(fn, id));
  return named ? offer(named, [fn, id.name]) : decline(stake.reason);
}
