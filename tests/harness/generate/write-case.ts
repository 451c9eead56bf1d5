/** Turns a blueprint into the input and the script of a fixture. */
import type { Blueprint, Element } from './blueprint.js';
import { indented, writeHooks } from './hooks.js';
import { bare, nth, Scope, type Value } from './scope.js';
import { ELEMENTS, shown, writeSnippet } from './snippets.js';
import { HELPERS, LISTENERS, PROPS, type Prop } from './vocabulary.js';

export interface GeneratedCase {
  extension: 'tsx' | 'jsx';
  input: string;
  script: string;
}

const mentions = (code: string, name: string): boolean => new RegExp(`\\b${name}\\b`).test(code);

function writeView(
  { elements, earlyReturn }: Blueprint,
  scope: Scope,
  own: Value[],
  listener: () => string,
): string[] {
  const writeElement = ({ form, target, value }: Element, id: number): string => {
    const state = nth(scope.states, target);
    const other = nth(scope.states, target + 1);
    return writeSnippet(nth(ELEMENTS, form), value, scope, { state, other, id, listener });
  };
  const children = [
    ...own.map((value) => `<p>{${shown(value)}}</p>`),
    ...elements.map(writeElement),
  ];
  return [
    ...earlyReturn.map((test) => `if (${bare(scope.expression('boolean', test))}) return <hr />;`),
    'return (',
    ...indented(['<div>', ...indented(children), '</div>']),
    ');',
  ];
}

const withFallbacks = (props: Prop[]): string =>
  props.map(({ name, fallback }) => (fallback ? `${name} = ${fallback}` : name)).join(', ');

function writeComponents(blueprint: Blueprint): { code: string; props: Prop[] } {
  const { home } = blueprint;
  const isWhole = blueprint.takesPropsWhole && home !== 'hook';
  const prop = (name: string): string =>
    isWhole && !PROPS.some((it) => it.name === name && it.fallback) ? `props.${name}` : name;
  const given = PROPS.flatMap(({ name, type }) =>
    type ? [{ code: prop(name), type, dependency: prop(name) }] : [],
  );
  const scope = new Scope([...given]);
  // Each is called from one place, since calls from two may pass each other in the stale render.
  const listeners = LISTENERS.map(prop);
  const listener = (): string => listeners.shift() ?? 'ignore';
  const hooks = writeHooks(blueprint, scope, { prop, listener });
  const own = scope.values.slice(given.length);
  const view = writeView(blueprint, scope, own, listener);

  const usedIn = (lines: string[]): Prop[] => PROPS.filter((it) => mentions(lines.join(), it.name));
  const props = usedIn([...hooks, ...view]);
  const defaulted = withFallbacks(props.filter((it) => it.fallback));
  const parameter = `${isWhole ? 'props' : `{ ${withFallbacks(props)} }`}«: Props»`;
  const arrow = (head: string, parameters: string, body: string[]): string =>
    [`${head} = (${parameters}) => {`, ...indented(body), '};'].join('\n');
  const body = [
    ...(isWhole && defaulted ? [`const { ${defaulted} } = props;`] : []),
    ...hooks,
    ...view,
  ];

  if (home === 'exported') return { props, code: arrow('export const App', parameter, body) };
  if (home === 'inner') {
    const passed = props.map(({ name }) => ` ${name}={props.${name}}`).join('');
    const app = `export const App = (props«: Props») => <Panel${passed} />;`;
    return { props, code: `${arrow('const Panel', parameter, body)}\n\n${app}` };
  }
  const names = [...own.map((it) => it.code), ...scope.states.map((it) => it.setter)];
  const results = `{ ${names.filter((name) => mentions(view.join(), name)).join(', ')} }`;
  const taken = usedIn(hooks);
  const typeOf = ({ name, fallback }: Prop): string =>
    fallback ? `NonNullable<Props['${name}']>` : `Props['${name}']`;
  const parameters = taken.map((it) => `${it.name}«: ${typeOf(it)}»`).join(', ');
  const call = `const ${results} = useModel(${taken.map((it) => it.name).join(', ')});`;
  const hook = arrow('const useModel', parameters, [...hooks, `return ${results};`]);
  return { props, code: `${hook}\n\n${arrow('export const App', parameter, [call, ...view])}` };
}

function writeScript({ firstProps, actions }: Blueprint, props: Prop[], input: string): string {
  const entry = ({ name, values }: Prop, index = 0): string => `${name}: ${nth(values, index)}`;
  const controls = [...input.matchAll(/<(input|button) id="(\w+)"/g)];
  const steps = actions.map((action) => {
    if ('props' in action && props.length > 0) {
      const changes = new Map(action.props.map(([prop, value]) => [nth(props, prop), value]));
      return `{ props: { ${[...changes].map(([prop, value]) => entry(prop, value)).join(', ')} } }`;
    }
    if ('props' in action || controls.length === 0) return '{ props: {} }';
    const [, tag, id] = nth(controls, action.control);
    const typed = nth(['z', '', 'a'], action.control >> 2);
    return tag === 'button' ? `{ click: '#${id}' }` : `{ type: '${typed}', into: '#${id}' }`;
  });
  return [
    `export const props = { ${props.map((it, index) => entry(it, firstProps[index])).join(', ')} };`,
    ...['export const steps = [', ...indented(steps.map((step) => `${step},`)), '];'],
  ].join('\n');
}

export function writeCase(blueprint: Blueprint): GeneratedCase {
  const { code, props } = writeComponents(blueprint);
  const fields = props.map(({ name, declared }) => `  ${name}${declared};\n`).join('');
  const helpers = Object.entries(HELPERS).filter(([name]) => mentions(code, name));
  const body = [...helpers.map(([, helper]) => helper), code].join('\n\n');
  const hooks = ['useCallback', 'useEffect', 'useLayoutEffect', 'useMemo', 'useRef', 'useState'];
  const imported = hooks.filter((hook) => mentions(body, hook)).join(', ');
  const marked = `import { ${imported} } from 'react';\n\n«interface Props {\n${fields}}\n\n»${body}\n`;
  const input = marked.replace(/«([^»]*)»/g, blueprint.isUntyped ? '' : '$1');
  const extension = blueprint.isUntyped ? 'jsx' : 'tsx';
  return { extension, input, script: writeScript(blueprint, props, input) };
}
