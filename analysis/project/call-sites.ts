/** Every place that renders or calls a function. */
import type * as t from '@babel/types';
import { quote } from '../phrases.js';
import { isHookCall, isReactCall } from '../react/api.js';
import { definitionOf } from '../react/components.js';
import { hasSpread } from '../react/passed-props.js';
import { accessOf } from '../syntax/members.js';
import { fileOf, textOf } from '../syntax/source-file.js';
import {
  callOfCallee,
  isCall,
  isFunction,
  isMember,
  keyOf,
  parentOf,
  withWrappers,
  type Call,
  type FunctionNode,
} from '../syntax/tree.js';
import { doubtsFrom, type Doubted, type DoubtRecord } from './doubts.js';
import { isTestPath } from './module-paths.js';
import { nodeNear, placeOf, type Place } from './places.js';
import type { Project } from './project.js';
import { UseSearch, type SearchOptions } from './use-search.js';
import { isTransparentWrapper } from './wrappers.js';

/** `<Component>` or `createElement(Component)`; for a hook or helper, a call. */
type Site = t.JSXOpeningElement | Call;

interface CallSites extends Doubted {
  /** Unless the search is exhaustive, it enters no further file once there is a doubt. */
  readonly sites: Site[];
  /** The sites whose props or arguments include a spread, and so are not all in sight. */
  readonly spreads: Site[];
}

interface CallSiteOptions extends SearchOptions {
  /**
   * Takes the result of any call that it is passed to, such as `connect(…)(Card)`, for the component
   * itself. Those sites show where it is rendered, but not which props it gets.
   */
  pastWrappers?: boolean;
}

interface Found {
  sites: Place[];
  spreads: Place[];
  doubts: DoubtRecord[];
}

/** Members through which a function can be run under another name. */
const RUNNING_MEMBERS = new Set(['call', 'apply', 'bind', 'type', 'render']);
const HARMLESS_HOLDERS =
  /^(JSXClosingElement|ExpressionStatement|UnaryExpression|TSTypeQuery|TSTypeReference|(Generic|Typeof)TypeAnnotation)$/;

/** The call, with what is then called on it: all of `styled(Card).attrs(…)(…)`. */
function wrapperAround(call: t.Node): t.Node {
  const outer = parentOf(withWrappers(call));
  const next = isMember(outer) ? callOfCallee(outer) : callOfCallee(call);
  if (next) return wrapperAround(next);
  return outer?.type === 'TaggedTemplateExpression' ? outer : call;
}

/** Where a function or a class is used, through its `memo`, `forwardRef` and `lazy` wrappers. */
export function callSitesOf(
  fn: FunctionNode | t.Class,
  project: Project,
  options: CallSiteOptions = {},
): CallSites {
  const kind = `call sites ${!!options.isExhaustive} ${!!options.pastWrappers}`;
  const found = project.rememberFor(kind, fn, () => findCallSites(fn, project, options));
  const siteAt = (place: Place): Site => nodeNear(fn, place, project) as Site;
  let sites: Site[] | undefined;
  // Getters, since a tree that has been let go is parsed again only for a caller that reads it.
  return {
    ...doubtsFrom(found.doubts, project),
    get sites() {
      return (sites ??= found.sites.map(siteAt));
    },
    get spreads() {
      return found.spreads.map(siteAt);
    },
  };
}

function findCallSites(
  fn: FunctionNode | t.Class,
  project: Project,
  options: CallSiteOptions,
): Found {
  const found = new Set<Site>();
  const search = new UseSearch(
    isFunction(fn) ? definitionOf(fn).name : fn.id?.name,
    project,
    onUse,
    options,
  );

  function addSite(site: Site): void {
    found.add(site);
    if (!project.host.isWritable(fileOf(site).path)) {
      search.doubt('outside-run', 'is used outside this run,', placeOf(site));
    }
  }

  function onUse(node: t.Node): void {
    const value = withWrappers(node);
    const holder = parentOf(value);
    if (!holder || HARMLESS_HOLDERS.test(holder.type)) return;
    if (holder.type === 'VariableDeclarator') return search.followName(holder.id);
    if (holder.type === 'JSXOpeningElement') return addSite(holder);

    const entry = holder.type === 'ObjectProperty' && holder.value === value && keyOf(holder);
    const table = entry ? (parentOf(holder) as t.Node) : undefined;
    // `const hooks = { usePaging }`: without a `this`, only the object's name leads to the member.
    if (
      entry &&
      table &&
      parentOf(withWrappers(table))?.type === 'VariableDeclarator' &&
      !/\bthis\b/.test(textOf(table))
    ) {
      return search.followValue(table, [entry]);
    }

    const { object, key } = accessOf(holder) ?? {};
    if (object === value && key !== undefined) {
      if (!RUNNING_MEMBERS.has(key)) return;
      return search.doubt('member', `has its ${quote(key)} used`, placeOf(holder));
    }
    if (isCall(holder) && holder.arguments[0] === value) {
      if (isReactCall(holder, 'createElement')) return addSite(holder);
      const keepsIt = isReactCall(holder, 'useCallback') || isTransparentWrapper(holder);
      if (keepsIt) return search.followValue(holder);
    }
    const call = callOfCallee(node);
    if (call) return addSite(call);
    const mayWrap = options.pastWrappers && isCall(holder) && !isHookCall(holder);
    const wrapper = mayWrap && !isReactCall(holder, 'createElement') && wrapperAround(holder);
    // `register(Card);` gives nothing to go on with.
    if (wrapper && parentOf(wrapper)?.type !== 'ExpressionStatement') search.followValue(wrapper);
    else search.escape(value);
  }

  if ('id' in fn && fn.id) search.followName(fn.id);
  if (!fn.type.endsWith('Declaration') || !('id' in fn && fn.id)) search.followValue(fn);
  search.followExports();

  const sites = [...found];
  const hasOnlyTests = sites.every((site) => isTestPath(fileOf(site).path));
  if (search.isExported && hasOnlyTests && search.doubts.length === 0) {
    const predicate = 'is exported, but only tests use it, if anything does';
    search.doubtWithoutFile('unused', predicate, placeOf(fn));
  }
  return {
    sites: sites.map(placeOf),
    spreads: sites.filter(hasSpread).map(placeOf),
    doubts: search.doubts,
  };
}
