import type * as t from '@babel/types';
import { quote } from '../analysis/phrases.js';
import { isReactCall } from '../analysis/react/api.js';
import { functionOf, mightHaveState, statesIn, type State } from '../analysis/react/hooks.js';
import {
  isDomElement,
  isHandlerName,
  passOf,
  tagNameOf,
  tagOf,
  type Element,
  type Pass,
} from '../analysis/react/passed-props.js';
import { propUsesOf } from '../analysis/react/prop-uses.js';
import { usesOf } from '../analysis/react/state-uses.js';
import type { Detection, Rule } from '../analysis/rule.js';
import { bindingOf, constantValueOf } from '../analysis/syntax/bindings.js';
import { isCall, unwrap, type FunctionNode } from '../analysis/syntax/tree.js';

type Options = { depth: number; allowHandlerProps: boolean };

export interface SetterEvidence {
  state: State;
  /** The setter where its owner hands it over. With `depth`, the finding is further down. */
  setter: t.Node;
  pass: Pass;
  /** The rule's option, since a rewrite has to satisfy the rule as it is configured. */
  allowHandlerProps: boolean;
}

/** A place where the setter is handed to an element. */
interface Hop {
  at: t.Node;
  element: Element;
  prop: string;
  /** The keys that lead to it in an object: `['close']` in `menu={{ close: x }}`. */
  keys: readonly string[];
}

const hopOf = (at: t.Node, { element, prop, keys }: Pass): Hop => ({ at, element, prop, keys });

/** The component of this file that a tag renders, inside any `memo` and `forwardRef`. */
function localComponentOf(tag: t.Node): FunctionNode | undefined {
  const seen = new Set<t.Node>();
  let node: t.Node | undefined = tag;
  while (node && !seen.has(node) && !functionOf(node)) {
    seen.add(node);
    const isWrapper: boolean = isReactCall(node, 'memo', 'forwardRef');
    const inner: t.Node | undefined = isWrapper && isCall(node) ? node.arguments[0] : undefined;
    node = inner ? unwrap(inner) : constantValueOf(bindingOf(node));
  }
  return functionOf(node);
}

function hopsOutOf(component: FunctionNode, prop: string): Hop[] {
  const { reads, spreadInto } = propUsesOf(component, prop);
  const named = reads.flatMap((read) => {
    const pass = passOf(read);
    return pass ? [hopOf(read, pass)] : [];
  });
  const spread = spreadInto.map((element) => ({
    at: tagOf(element),
    element,
    prop,
    keys: [],
  }));
  return [...named, ...spread];
}

/** `ref={setNode}`, and a library's name for the same thing, such as `innerRef`. */
const isRef = ({ prop, keys }: Hop): boolean => keys.length === 0 && /^ref$|[a-z]Ref$/.test(prop);

/** `onChange={setName}` on a component. A DOM element would call the setter with its event. */
const isHandlerProp = ({ element, prop, keys }: Hop): boolean =>
  !isDomElement(element) && isHandlerName(keys.at(-1) ?? prop);

/** Only a component that renders itself has hops this deep, and they repeat from then on. */
const DEEPEST_LEVEL = 100;

/** The hops that take a setter further than `depth` components from its owner. */
function hopsBeyond(first: Hop, { depth, allowHandlerProps }: Options): Hop[] {
  const isAllowed = (hop: Hop): boolean => isRef(hop) || (allowHandlerProps && isHandlerProp(hop));
  if (isAllowed(first)) return [];
  if (isDomElement(first.element)) return [first];

  let hops = [first];
  for (let level = 0; level < Math.min(depth, DEEPEST_LEVEL) && hops.length > 0; level++) {
    const next = hops.flatMap(({ element, prop, keys }) => {
      const component = keys.length > 0 ? undefined : localComponentOf(tagOf(element));
      return component ? hopsOutOf(component, prop).filter((hop) => !isAllowed(hop)) : [];
    });
    hops = [...new Map(next.map((hop) => [hop.at, hop])).values()];
  }
  return hops;
}

function messageFor(state: State, hop: Hop, isOwners: boolean): string {
  const setter = state.setter ? quote(state.setter.name) : `the setter of ${quote(state.name)}`;
  const receiver = quote(`<${tagNameOf(hop.element)}>`);
  const how = `${hop.keys.length > 0 ? 'inside' : 'as'} ${quote(hop.prop)}`;
  const advice = isDomElement(hop.element)
    ? 'Pass a handler that chooses what to store.'
    : 'Pass a handler named for what happened.';
  const from = isOwners ? '' : ` from ${state.owner.name ? quote(state.owner.name) : 'further up'}`;
  return `${receiver} is given ${setter}${from} ${how}. ${advice}`;
}

export const noSetStatePropDrilling: Rule<SetterEvidence, Options> = {
  name: 'no-set-state-prop-drilling',
  summary: 'A raw state setter is passed as a prop',
  advice: 'Pass a handler named for what happened, such as `onClose`, and call the setter in it.',
  defaults: { depth: 0, allowHandlerProps: false },
  mightMatch: mightHaveState,
  detect(file, options) {
    const { allowHandlerProps } = options;
    const found = new Map<t.Node, Detection<SetterEvidence>>();
    for (const state of statesIn(file)) {
      for (const setter of usesOf(state).setters) {
        const pass = passOf(setter);
        if (!pass) continue;
        for (const hop of hopsBeyond(hopOf(setter, pass), options)) {
          if (found.has(hop.at)) continue;
          const message = messageFor(state, hop, hop.at === setter);
          found.set(hop.at, {
            at: hop.at,
            message,
            evidence: { state, setter, pass, allowHandlerProps },
          });
        }
      }
    }
    return [...found.values()];
  },
};
