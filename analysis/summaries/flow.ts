/**
 * Follows a value through one function, from each expression to the one around it. Every kind of
 * syntax is either understood here or makes an `unknown` sink.
 */
import type * as t from '@babel/types';
import { iterates } from '../component/callbacks.js';
import { catcherOf, isCheckedAt } from '../component/conditions.js';
import { isAfterAwait, isUnit, phaseAt, phaseOfFunction, unitAround } from '../component/phases.js';
import type { Project } from '../project/project.js';
import { isSetterCall } from '../react/state-uses.js';
import { bindingOf, isModuleLevel, referencesIn, type Binding } from '../syntax/bindings.js';
import { rootOf } from '../syntax/members.js';
import { isAssignedTo } from '../syntax/name-roles.js';
import {
  callOfCallee,
  closest,
  contains,
  enclosingFunction,
  isCall,
  isFunction,
  isMember,
  isName,
  isTypeWrapper,
  keyOf,
  parentOf,
  returnedValuesOf,
  type FunctionNode,
  type Member,
} from '../syntax/tree.js';
import { followBranches } from './flow/branches.js';
import { followArgument, followCallee, followMethod, noteParser } from './flow/calls.js';
import { followIntoMarkup } from './flow/elements.js';
import { finishHooks, type HookUse } from './flow/hooks.js';
import { followStore } from './flow/stores.js';
import { overlapsSibling } from './flow/styles.js';
import { keyOfPlace, placeOf } from './places.js';
import {
  ANY_KEY,
  atKey,
  GETTER,
  HANDLER,
  holdsFunction,
  mixedBy,
  under,
  whole,
  type Edge,
  type FlowSummary,
  type Mix,
  type Sink,
  type SinkKind,
  type Subject,
  type Taint,
} from './taint.js';

/** Past this many steps in one function, the value counts as lost. */
const MOST_STEPS = 20_000;

const NEGATED: Record<Mix, Mix> = { none: 'none', and: 'or', or: 'and', any: 'any' };

/** Nodes whose value is computed from their operands, and that do nothing else with them. */
const COMPUTES = /^(Binary|Update)Expression$|^TemplateLiteral$/;
const DISCARDS = /^(ExpressionStatement|JSXClosingElement|TS\w+|(Generic|Typeof)TypeAnnotation)$/;
const BRANCHES = /^(If|Switch|While|DoWhile|For|ForIn|ForOf)Statement$|^SwitchCase$/;

function returnsNothing(fn: FunctionNode): boolean {
  return !!fn.async || phaseOfFunction(fn) === 'event' || returnedValuesOf(fn).every(isSetterCall);
}

/** `rows[i]`, where a loop counts `i`, or `byId[id]`, where it takes `id` from that very object. */
function hasOwnKey({ object, property }: Member): boolean {
  const binding = bindingOf(property);
  if (!binding) return false;
  const { kind, declaration, id } = binding;
  const loop = parentOf(kind === 'param' ? declaration : (parentOf(declaration) ?? id));
  if (kind !== 'param') return loop?.type === 'ForStatement' || loop?.type === 'ForInStatement';
  if (!isCall(loop) || !iterates(loop)) return false;
  return referencesIn(loop.callee).some((it) => it.binding === bindingOf(rootOf(object)));
}

export class Flow {
  readonly summary: FlowSummary = { sinks: [], edges: [], returns: [] };
  /** Every expression that is the value or is made from it. */
  readonly tainted = new Set<t.Node>();
  /** The memos and effects that read or list the value. */
  readonly hooks = new Map<t.Node, HookUse>();
  readonly #pending: [t.Node, Taint][] = [];
  readonly #seen = new Map<unknown, Set<string>>();

  constructor(
    readonly project: Project,
    readonly subject: Subject,
    /** Code that is about to move, and whose reads don't count. */
    readonly isIgnored: (node: t.Node) => boolean = () => false,
  ) {}

  /** True the first time that it is asked about this thing. */
  isNew(thing: unknown, aspect: string): boolean {
    const aspects = this.#seen.get(thing) ?? new Set();
    this.#seen.set(thing, aspects);
    return aspects.size < aspects.add(aspect).size;
  }

  push(node: t.Node, taint: Taint | undefined): void {
    if (!taint || (this.subject === 'setter' && taint.path.at(-1) !== HANDLER)) return;
    if (!this.isNew(node, `${taint.path.join()} ${taint.mix} ${!!taint.isLookup}`)) return;
    if (taint.path.length === 0) this.tainted.add(node);
    this.#pending.push([node, taint]);
  }

  sink(
    kind: SinkKind,
    node: t.Node,
    seesUpdates: boolean,
    more?: Pick<Sink, 'regions' | 'cause'>,
  ): void {
    const isOfSetter = /^(commit|listener|handle|focus|transition|call|event|later|outside)$/.test(
      kind,
    );
    if (kind !== 'unknown' && isOfSetter !== (this.subject === 'setter')) return;
    if (this.isNew(node, `${kind} ${seesUpdates} ${JSON.stringify(more)}`)) {
      this.summary.sinks.push({ kind, place: placeOf(node), seesUpdates, ...more });
    }
  }

  edge(to: t.Node, taint: Taint, via: t.Node, more: Partial<Edge> = {}): void {
    const edge = { place: placeOf(to), taint, via: placeOf(via), isConditional: false, ...more };
    if (this.isNew(via, `${keyOfPlace(edge.place)} ${JSON.stringify(taint)}`)) {
      this.summary.edges.push(edge);
    }
  }

  /** Gives the value to a parameter: here if the function is a local one, else by an edge. */
  enter(fn: FunctionNode, index: number, taint: Taint, via: t.Node, isConditional = false): void {
    const params = fn.params.filter((it) => !isName(it) || it.name !== 'this');
    const rest = params.findIndex((it) => it.type === 'RestElement');
    const isRest = rest >= 0 && rest <= index;
    const parameter = params[isRest ? rest : index];
    if (!parameter) return;
    const given = isRest ? under(ANY_KEY, taint) : taint;
    if (!isUnit(fn) && unitAround(fn) === unitAround(via)) this.assign(parameter, given);
    else this.edge(parameter, given, via, { isParameter: true, isConditional });
  }

  /** A name, a pattern or a member receives the value. */
  assign(target: t.Node, taint: Taint | undefined): void {
    if (!taint) return;
    if (taint.isLookup && /^(Object|Array)Pattern$/.test(target.type)) {
      this.#takeApart(target, taint);
    }
    switch (target.type) {
      case 'AssignmentPattern':
        return this.assign(target.left, {
          ...taint,
          isLookup: taint.isLookup && taint.path.length > 0,
        });
      case 'RestElement':
        return this.assign(target.argument, taint);
      case 'TSParameterProperty':
        return this.assign(target.parameter, taint);
      case 'VariableDeclaration':
        return target.declarations.forEach(({ id }) => this.assign(id, taint));
      case 'ObjectPattern':
        for (const it of target.properties) {
          if (it.type !== 'RestElement') this.assign(it.value, atKey(taint, keyOf(it)));
          else if (
            !target.properties.some(
              (own) => own !== it && keyOf(own as t.ObjectProperty) === (taint.path[0] ?? ANY_KEY),
            )
          ) {
            this.assign(it, taint);
          }
        }
        return;
      case 'ArrayPattern':
        return target.elements.forEach((it, index) => {
          const key = it?.type === 'RestElement' ? undefined : String(index);
          if (it) this.assign(it, key ? atKey(taint, key) : whole(taint));
        });
    }
    const binding = isName(target) ? bindingOf(target) : undefined;
    const isOwn =
      binding && unitAround(binding.id) === unitAround(target) && !isModuleLevel(binding);
    if (binding && (isOwn || binding.id === target)) this.pushUses(binding, taint);
    else followStore(this, target, taint);
  }

  pushUses(binding: Binding, taint: Taint): void {
    if (!this.isNew(binding, JSON.stringify(taint))) return;
    for (const use of binding.references) {
      if (!binding.writes.includes(use)) this.pushUse(use, binding.scope.node, taint);
    }
  }

  /** A use of a name from `scope`. The functions in between close over it. */
  pushUse(use: t.Node, scope: t.Node, taint: Taint): void {
    if (this.isIgnored(use)) return;
    if (this.subject === 'setter') return this.push(use, taint);
    for (let fn = enclosingFunction(use); fn && fn !== scope && contains(scope, fn);) {
      if (phaseOfFunction(fn) !== 'render' || isUnit(fn)) {
        this.pushFunction(fn, { path: [returnsNothing(fn) ? HANDLER : GETTER], mix: taint.mix });
      }
      fn = enclosingFunction(fn);
    }
    if (phaseAt(use) === 'event') return;
    const isFound = taint.isLookup && taint.path.length === 0 && isCheckedAt(use, use, scope);
    this.push(use, isFound ? { ...taint, isLookup: false } : taint);
  }

  pushFunction(fn: FunctionNode, taint: Taint): void {
    const name = fn.type === 'FunctionDeclaration' ? bindingOf(fn.id) : undefined;
    if (name) this.pushUses(name, taint);
    else this.push(fn, taint);
  }

  /** A setter is called here, so whoever calls the function around it sets the state. */
  calledAt(call: t.Node, taint: Taint): void {
    const fn = enclosingFunction(call);
    this.sink('call', call, true);
    if (fn && !isUnit(fn) && !isAfterAwait(call)) {
      this.pushFunction(fn, { ...taint, path: [HANDLER] });
    }
  }

  /** The function around `at` returns the value. */
  returned(at: t.Node, taint: Taint): void {
    const fn = enclosingFunction(at);
    if (!fn) return;
    if (!isUnit(fn)) this.pushFunction(fn, under(GETTER, taint));
    else if (this.isNew(fn, JSON.stringify(taint))) this.summary.returns.push(taint);
  }

  /** The taint of `node`, which combines `part` with the rest of what it reads. */
  combined(node: t.Node, part: t.Node, taint: Taint, by: Mix = 'any'): Taint {
    const own = referencesIn(part).map(({ binding }) => binding);
    const varies = referencesIn(node).some(
      ({ node: name, binding }) =>
        !isModuleLevel(binding) &&
        !own.includes(binding) &&
        !contains(node, binding.id) &&
        !(isCall(node) && rootOf(node.callee) === name && !isMember(node.callee)),
    );
    return varies ? mixedBy(taint, by) : taint;
  }

  /** A lookup can miss if its other half changes by itself. */
  lookedUp(node: t.Node, part: t.Node, taint: Taint): Taint {
    const isLookup = this.combined(node, part, { path: [], mix: 'none' }).mix !== 'none';
    return { ...this.combined(node, part, taint), isLookup };
  }

  run(): FlowSummary {
    let steps = 0;
    do {
      for (let next; (next = this.#pending.pop());) {
        if (steps++ > MOST_STEPS) {
          this.sink('unknown', next[0], true);
          return this.summary;
        }
        this.#step(...next);
      }
      finishHooks(this);
    } while (this.#pending.length > 0);
    return this.summary;
  }

  #takeApart(node: t.Node, { mix, path }: Taint): void {
    if (mix !== 'none' && path.length === 0 && phaseAt(node) === 'render') {
      this.sink('lookup', node, true);
    }
  }

  #member(member: Member, node: t.Node, taint: Taint): void {
    if (isAssignedTo(member)) {
      // `byId[id] = row`: the key is stored too.
      return member.object === node ? undefined : followStore(this, member, taint);
    }
    const key = keyOf(member);
    if (member.object !== node) {
      return this.push(member, this.lookedUp(member, node, whole(taint)));
    }
    if (taint.isLookup && member.type === 'MemberExpression') {
      if (!isCheckedAt(member, node, unitAround(node) ?? node)) this.#takeApart(member, taint);
    }
    // A ref never makes an effect run again, whether it is listed or not.
    const isLatest = key === 'current' && !holdsFunction(taint) && atKey(taint, key);
    if (isLatest && /^(effect|cleanup)$/.test(phaseAt(member))) this.sink('unlisted', member, true);
    const call = callOfCallee(member);
    if (call && taint.path[0] !== key && followMethod(this, call, node, taint)) return;
    const held = atKey(taint, key);
    if (!held || key !== undefined) return this.push(member, held);
    this.push(
      member,
      held.path.length === 0 && !hasOwnKey(member) ? this.lookedUp(member, node, held) : held,
    );
  }

  #logical(parent: t.LogicalExpression, node: t.Node, taint: Taint): void {
    const isWhole = taint.path.length === 0;
    const by = parent.operator === '&&' ? 'and' : 'or';
    const isKept = parent.right === node;
    if (isWhole && !isKept) followBranches(this, parent, taint);
    const result = this.combined(parent, node, taint, isWhole ? by : 'any');
    this.push(parent, { ...result, isLookup: isKept && taint.isLookup });
  }

  #step(node: t.Node, taint: Taint): void {
    const parent = parentOf(node) as t.Node;
    const isWhole = taint.path.length === 0;
    if (node.type === 'ObjectMethod') {
      return this.push(parent, under(keyOf(node) ?? ANY_KEY, taint));
    }
    if (isTypeWrapper(parent) || /^(Await|Sequence)Expression$/.test(parent.type)) {
      return this.push(parent, taint);
    }
    if (DISCARDS.test(parent.type) || closest(node, (it) => it.type === 'TSTypeQuery')) return;
    const attempt = this.subject === 'value' && isWhole && catcherOf(node);
    if (attempt) followBranches(this, attempt, taint);
    if (isMember(parent)) return this.#member(parent, node, taint);
    if (isFunction(parent)) return this.returned(node, taint);
    if (parent.type.startsWith('JSX')) return followIntoMarkup(this, node, taint);
    if (COMPUTES.test(parent.type)) {
      // Comparing a function or an element says nothing of the value in it.
      const isOpaque = /^[(<]/.test(taint.path[0] ?? '');
      return isOpaque ? undefined : this.push(parent, this.combined(parent, node, whole(taint)));
    }
    if (BRANCHES.test(parent.type)) {
      if ('right' in parent && 'left' in parent) this.assign(parent.left, atKey(taint, undefined));
      return isWhole ? followBranches(this, parent, taint) : undefined;
    }
    if (isCall(parent) || parent.type === 'NewExpression') {
      if (isWhole) noteParser(this, parent);
      if (parent.callee === node) return followCallee(this, parent, taint);
      return followArgument(this, parent, node, taint);
    }
    switch (parent.type) {
      case 'UnaryExpression':
        return this.push(parent, isWhole ? { path: [], mix: NEGATED[taint.mix] } : undefined);
      case 'LogicalExpression':
        return this.#logical(parent, node, taint);
      case 'ConditionalExpression':
        if (parent.test !== node) return this.push(parent, this.combined(parent.test, node, taint));
        if (!isWhole) return;
        followBranches(this, parent, taint);
        return this.push(parent, this.combined(parent, node, whole(taint)));
      case 'VariableDeclarator':
        return this.assign(parent.id, taint);
      case 'AssignmentPattern':
        return this.assign(parent.left, taint);
      case 'AssignmentExpression':
        this.assign(parent.left, parent.operator === '=' ? taint : mixedBy(whole(taint), 'any'));
        return this.push(parent, taint);
      case 'ReturnStatement':
        return this.returned(parent, taint);
      case 'ArrayExpression': {
        const isExact = parent.elements.every((it) => it?.type !== 'SpreadElement');
        const index = parent.elements.findIndex((it) => it === node);
        return this.push(parent, under(isExact ? String(index) : ANY_KEY, taint));
      }
      case 'ObjectProperty': {
        const holder = parentOf(parent) as t.Node;
        if (overlapsSibling(parent, holder)) this.sink('style', parent, true);
        if (parent.value === node) return this.push(holder, under(keyOf(parent) ?? ANY_KEY, taint));
        if (holder.type === 'ObjectPattern') return this.assign(parent.value, whole(taint));
        return this.push(holder, whole(taint));
      }
      case 'SpreadElement': {
        const holder = parentOf(parent) as t.Node;
        if (holder.type === 'ObjectExpression') return this.push(holder, taint);
        const element = atKey(taint, undefined) as Taint;
        if (holder.type !== 'ArrayExpression') return this.push(parent, element);
        return this.push(holder, isWhole ? whole(taint) : under(ANY_KEY, element));
      }
      case 'TaggedTemplateExpression':
        return this.push(parent, whole(taint));
      case 'ThrowStatement':
        return phaseAt(parent) === 'render' ? this.sink('store', parent, true) : undefined;
      default:
        return this.sink('unknown', parent, true);
    }
  }
}
