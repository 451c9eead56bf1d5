/** Turns an effect's callback into a function that returns what the callback used to set. */
import type * as t from '@babel/types';
import { initialValueOf } from '../../analysis/component/initial-values.js';
import type { Project } from '../../analysis/project/project.js';
import type { State } from '../../analysis/react/hooks.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import { localsIn, workerOf } from '../../analysis/state-effects/locals.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { stepsIn, writesIn, type Step, type Write } from '../../analysis/state-effects/steps.js';
import { bindingOf, lookUp, referencesIn } from '../../analysis/syntax/bindings.js';
import { fileOf, textOf } from '../../analysis/syntax/source-file.js';
import { alwaysExits, siblingsOf } from '../../analysis/syntax/statements.js';
import {
  closest,
  contains,
  isCall,
  parentOf,
  returnStatementsOf,
  spanOf,
  type FunctionNode,
} from '../../analysis/syntax/tree.js';
import { fitsOnLine, objectCode } from '../../edits/code.js';
import { inside } from '../../edits/conditions.js';
import type { Excerpts } from '../../edits/excerpts.js';
import { indentOf, lineEndAt, spanToDelete, spanWithComments } from '../../edits/layout.js';
import { replacing, type Splice } from '../../edits/splice.js';
import { soleStatementOf } from '../../edits/statements.js';
import { styleOf } from '../../edits/style.js';
import { needlessElsesIn, withoutElse, type IfElse } from './else-branches.js';
import { spellFormula } from './spelling.js';

/** Setter calls that stand together and set every state once: one `return` in the making. */
interface Run {
  statements: t.Node[];
  writes: Write[];
  /** The `return` or `break` that follows them. */
  exit: t.Node | undefined;
}

const PLAIN_CONTROL =
  /^(BlockStatement|IfStatement|Switch(Case|Statement)|TryStatement|CatchClause)$/;

function statementOf({ node }: Write, fn: FunctionNode): t.Node | undefined {
  const statement = isCall(node) ? parentOf(node) : undefined;
  if (!statement || !/^(Expression|Return)Statement$/.test(statement.type)) return undefined;
  return closest(statement, (it) => !PLAIN_CONTROL.test(it.type)) === fn ? statement : undefined;
}

function runsOf(
  fn: FunctionNode,
  steps: readonly Step[],
  { states, view }: StateEffect,
): Run[] | undefined {
  const runs: Run[] = [];
  for (const write of writesIn(steps)) {
    const statement = statementOf(write, fn);
    if (!statement) return undefined;
    const siblings = siblingsOf(statement).filter((it) => !view.omitted.has(it));
    const [before, after] = [-1, 1].map((offset) => siblings[siblings.indexOf(statement) + offset]);
    const last = runs.at(-1);
    const run =
      last && last.statements.at(-1) === before
        ? last
        : { statements: [], writes: [], exit: undefined };
    if (run !== last) runs.push(run);
    run.statements.push(statement);
    run.writes.push(write);
    run.exit = after;
  }
  const isWhole = ({ writes, exit }: Run): boolean =>
    writes.length === states.length &&
    states.every((state) => writes.some((write) => write.state === state)) &&
    (!exit || /^(Return|Break)Statement$/.test(exit.type));
  const firsts = new Set(runs.map(({ writes }) => writes[0]));
  return runs.every(isWhole) && !mayRepeat(steps, firsts) ? runs : undefined;
}

/** Can one of these writes follow another? The first would now return, and the second never run. */
function mayRepeat(steps: readonly Step[], writes: ReadonlySet<Step | undefined>): boolean {
  let repeats = false;
  /** Whether a write may have happened by the end; `undefined` if the end is never reached. */
  const run = (list: readonly Step[], start: boolean): boolean | undefined => {
    let hasWritten = start;
    for (const step of list) {
      if (step.kind === 'return') return undefined;
      if (writes.has(step)) {
        repeats ||= hasWritten;
        hasWritten = true;
      }
      if (step.kind !== 'branch' && step.kind !== 'choice') continue;
      const paths = step.kind === 'branch' ? [step.then, step.otherwise] : step.paths;
      const ends = paths.map((path) => run(path, hasWritten));
      if (ends.every((end) => end === undefined)) return undefined;
      hasWritten = ends.includes(true);
    }
    return hasWritten;
  };
  run(steps, false);
  return repeats;
}

/** `return test ? a : b`, for an `if` whose branches each only set the state to a short value. */
function conditionalFor(
  choice: IfElse,
  runs: readonly Run[],
  indent: string,
  excerpts: Excerpts,
  project: Project,
): string | undefined {
  const valueIn = (branch: t.Node): t.Node | undefined => {
    const [only, second] = branch.type === 'BlockStatement' ? branch.body : [branch];
    const value = runs.find(({ statements }) => statements[0] === only)?.writes[0]?.value;
    const isShort =
      value?.type !== 'ConditionalExpression' && !textOf(only ?? branch).includes('\n');
    return isShort && !second ? value : undefined;
  };
  const [yes, no] = [choice.consequent, choice.alternate].map(valueIn);
  const isPlain =
    parentOf(choice)?.type === 'BlockStatement' && excerpts.file.commentsIn(choice).length === 0;
  if (!yes || !no || !isPlain) return undefined;
  const style = styleOf(excerpts.file);
  const tests = [{ node: choice.test, isNegated: false }];
  const formula = { tests, then: { value: yes }, otherwise: { value: no } };
  const line = (isBroken: boolean): string =>
    `return ${inside('value', spellFormula(formula, { indent, isBroken }, excerpts, project), style)}${style.semi}`;
  return line(!fitsOnLine(style, indent, line(false)));
}

/** `const rows = …; setRows(rows)` returns the value itself, as linters ask. */
function directReturnOf(statement: t.Node, value: t.Node | undefined): Splice[] | undefined {
  const binding = bindingOf(value);
  const declarator = binding?.declaration;
  const before = siblingsOf(statement)[siblingsOf(statement).indexOf(statement) - 1];
  if (declarator?.type !== 'VariableDeclarator' || !declarator.init || !before) return undefined;
  const file = fileOf(statement);
  const head = { start: spanOf(before).start, end: spanOf(declarator.init).start };
  const tail = { start: spanOf(before).end, end: spanOf(statement).end };
  const isPlain =
    soleStatementOf(declarator) === before &&
    binding?.references.length === 1 &&
    /^const\s+[\w$]+\s*=\s*$/.test(file.text.slice(head.start, head.end)) &&
    file.commentsIn(tail).length === 0;
  return isPlain ? [replacing(head, 'return '), replacing(tail, '')] : undefined;
}

/**
 * A block, for a line indented by `indent`, that returns the value of the one state or an object
 * with all of them. A path that sets nothing returns the initial values.
 */
export function computationOf(
  effect: StateEffect,
  indent: string,
  excerpts: Excerpts,
  project: Project,
): string | undefined {
  const { states } = effect;
  const fn = effect.leaving ? effect.callback : workerOf(effect.callback);
  const omitted = [...effect.view.omitted];
  const isOmitted = (node: t.Node): boolean => omitted.some((it) => contains(it, node));
  const { body } = fn;
  const runs =
    body.type === 'BlockStatement' ? runsOf(fn, stepsIn(fn, effect.view), effect) : undefined;
  const readsItself = states.some((state) =>
    usesOf(state).reads.some((read) => contains(fn, read) && !isOmitted(read)),
  );
  const isBranch = (node: t.Node): boolean => parentOf(node)?.type !== 'BlockStatement';
  const isSpanned = (node: t.Node): boolean =>
    !!runs?.some(({ statements }) =>
      contains(
        {
          start: spanOf(statements[0] as t.Node).start,
          end: spanOf(statements.at(-1) as t.Node).end,
        },
        node,
      ),
    );
  if (omitted.some(isBranch)) return undefined;
  if (!runs || readsItself || localsIn([body], effect).length > 0) return undefined;

  const { file } = excerpts;
  const style = styleOf(file);
  const written = new Set(runs.flatMap(({ statements }) => statements));
  const isExit = (it: t.Node): boolean =>
    (it.type === 'ReturnStatement' && !isOmitted(it)) || written.has(it);
  const elses = needlessElsesIn(body, isExit, file.text);
  const newIndentOf = (node: t.Node): string => {
    const lost = elses.filter(
      ({ alternate }) => alternate.type === 'BlockStatement' && contains(alternate, node),
    );
    return indent + indentOf(node).slice(indentOf(body).length + lost.length * style.indent.length);
  };
  const returning = (valueOf: (state: State) => t.Node | undefined, at: string): string => {
    const spell = (state: State, lineIndent: string): string => {
      const value = valueOf(state);
      return value ? excerpts.take(value, lineIndent) : 'undefined';
    };
    const [only, second] = states;
    if (only && !second) return `return ${spell(only, at)}${style.semi}`;
    const fields = states.map((state) => {
      const value = spell(state, at + style.indent);
      return value === state.name ? value : `${state.name}: ${value}`;
    });
    return `return ${objectCode(style, at, fields, 'return ;'.length)}${style.semi}`;
  };

  let splices: Splice[] = runs.flatMap(({ statements, writes, exit }) => {
    const first = statements[0] as t.Node;
    const direct = states.length === 1 && !exit && directReturnOf(first, writes[0]?.value);
    if (direct) return direct;
    const span = { start: spanOf(first).start, end: spanOf(statements.at(-1) ?? first).end };
    const code = returning(
      (state) => writes.find((it) => it.state === state)?.value,
      newIndentOf(first),
    );
    return replacing(
      span,
      exit &&
        !style.semi &&
        /^[ \t]*\S/.test(file.text.slice(span.end, lineEndAt(file.text, span.end)))
        ? `${code};`
        : code,
    );
  });
  const exits = new Set(
    runs.flatMap(({ exit, statements }) => exit ?? breakAfterBlock(statements[0] as t.Node) ?? []),
  );
  for (const node of omitted.filter((it) => !isSpanned(it))) {
    splices.push(
      replacing(spanToDelete(file, spanWithComments(node), { tidiesBlankLines: false }), ''),
    );
  }
  for (const exit of exits) splices.push(replacing(spanToDelete(file, exit), ''));

  const isShadowedAt = (node: t.Node): boolean =>
    states
      .flatMap((state) => referencesIn(state.initial ?? state.call.callee))
      .some(
        ({ binding }) =>
          !states.some(({ call }) => contains(call, binding.id)) &&
          lookUp(binding.name, node) !== binding,
      );
  const bare = returnStatementsOf(fn).filter(
    (it) => !written.has(it) && !exits.has(it) && !isOmitted(it),
  );
  const fallsOff = !alwaysExits(body, isExit);
  if ([...bare, ...(fallsOff ? [body] : [])].some(isShadowedAt)) return undefined;
  for (const statement of bare) {
    splices.push(replacing(statement, returning(initialValueOf, newIndentOf(statement))));
  }

  for (const choice of elses.filter((it) => !isOmitted(it))) {
    const at = newIndentOf(choice);
    const conditional = conditionalFor(choice, runs, at, excerpts, project);
    splices = conditional
      ? [...splices.filter((it) => !contains(choice, it)), replacing(choice, conditional)]
      : withoutElse(choice, splices, at, excerpts);
  }

  const code = excerpts.take(body, indent, splices);
  if (!fallsOff) return code;
  const inner = indent + style.indent;
  const opening = textOf(body).includes('\n')
    ? code.slice(0, -1).trimEnd()
    : `{\n${inner}${code.slice(1, -1).trim()}`;
  return `${opening}\n${inner}${returning(initialValueOf, inner)}\n${indent}}`;
}

/** `case 1: { setValue(1); } break;` */
function breakAfterBlock(statement: t.Node): t.Node | undefined {
  const block = parentOf(statement);
  const next = block && siblingsOf(block)[siblingsOf(block).indexOf(block) + 1];
  return block?.type === 'BlockStatement' && next?.type === 'BreakStatement' ? next : undefined;
}
