/** Writes a random case as the files and the script of a fixture. */
import * as React from 'react';
import { transforms } from '../../../transforms/index.js';
import type { Choices } from './choices.js';
import { compose, joined, type Composition } from './compose.js';
import { PROPS } from './grammar/values.js';
import { declaredIn, indented, mentions } from './text.js';

export interface GeneratedCase {
  /** By name. The one to render comes first. */
  files: Record<string, string>;
  script: string;
  /** Where it would be as a fixture: `all`, or the one transform to run. */
  folder: string;
}

const ROUNDS = 5;
/** Where all transforms run, others mostly win over these. */
const OUTDONE = ['key-reset', 'key-reset', 'adjust-in-render', 'init-state'];
const REACT_NAMES = Object.keys(React).filter(
  (it) => /^[a-z]{3}|^[A-Z][a-z]/i.test(it) && it !== 'default',
);
const ZUSTAND = `import { useSyncExternalStore } from 'react';
const create = (make) => {
  const state = make();
  const subscribe = () => () => {};
  return (pick) => useSyncExternalStore(subscribe, () => pick(state), () => pick(state));
};
export const mocks = { zustand: { create } };`;

const spiesIn = (code: string): string[] => [
  ...new Set(code.match(/\b(track|notify|report)\d\w*/g)),
];
const propsIn = (code: string): string[] => Object.keys(PROPS).filter((it) => mentions(code, it));

/** A parent hands its props on as they are, with no defaults. */
function componentOf(name: string, statements: string, view: string, isParent = false): string {
  const props = propsIn(`${statements}\n${view}`).map((it) => ({ prop: it, ...PROPS[it] }));
  const fields = props.map((it) => `${it.prop}${it.fallback ? '?' : ''}: ${it.declared}`);
  const names = props.map(({ prop, fallback }) =>
    fallback && !isParent ? `${prop} = ${fallback}` : prop,
  );
  return `const ${name} = ({ ${names.join(', ')} }«: { ${fields.join('; ')} }») => {
    ${statements}
    return <div>\n${view}\n</div>;
  };`;
}

/** Moves `model` into a custom hook, which returns what `rest` needs. */
function inHook(model: string, rest: string): { hook: string; call: string } {
  const props = propsIn(model);
  const parameters = props.map((it) => `${it}«: ${PROPS[it]?.declared}»`).join(', ');
  const results = `{ ${declaredIn(model)
    .filter((it) => mentions(rest, it))
    .join(', ')} }`;
  return {
    hook: `const useModel = (${parameters}) => {\n${model}\nreturn ${results};\n};`,
    call: `const ${results} = useModel(${props.join(', ')});`,
  };
}

function writeComponents(choices: Choices, { model, uses }: Composition): string {
  const pieces = [...model, ...uses];
  const rest = `${joined(uses, 'body')}\n${joined(pieces, 'exit')}`;
  const view = joined(pieces, 'view');
  const { hook, call } = choices.chance('in a hook', 0.12)
    ? inHook(joined(model, 'body'), `${rest}\n${view}`)
    : { hook: '', call: joined(model, 'body') };
  const statements = `${call}\n${rest}`;
  const arounds = pieces.flatMap((it) => it.around ?? []);
  if (arounds.length === 0) return `${hook}\nexport ${componentOf('App', statements, view)}`;

  const passes = Object.fromEntries(pieces.flatMap((it) => Object.entries(it.passes ?? {})));
  const attributes = propsIn(`${statements}\n${view}`).map((it) => ` ${it}={${passes[it] ?? it}}`);
  const element = arounds.reduce(
    (inner, it) => it.replace('@', inner),
    `<Panel${attributes.join('')} />`,
  );
  const parent = componentOf('App', joined(pieces, 'parent'), element, true);
  return `${hook}\n${componentOf('Panel', statements, view)}\nexport ${parent}`;
}

/** Adds what the code takes from React, and the functions that stand for the outside. */
function asModule(code: string): string {
  const imported = REACT_NAMES.filter((it) => mentions(code, it)).join(', ');
  const spies = spiesIn(code);
  return [
    code.includes('React.') ? "«import type React from 'react';»" : '',
    imported && `import { ${imported} } from 'react';`,
    spies.length > 0 ? `import { ${spies.join(', ')} } from './outside';` : '',
    code,
  ].join('\n');
}

function writeModules(choices: Choices, composition: Composition): Record<string, string> {
  const pieces = [...composition.model, ...composition.uses];
  const components = writeComponents(choices, composition);
  const imports = [...new Set(pieces.flatMap((it) => it.imports ?? []))].join('\n');
  const top = joined(pieces, 'top');
  const shared = declaredIn(top).filter((it) => mentions(components, it));
  const isApart = shared.length > 0 && choices.chance('in another module', 0.4);
  const names = `{ ${shared.join(', ')} }`;
  const modules: Record<string, string> = {
    App: asModule(
      `${imports}\n${isApart ? `import ${names} from './parts';` : top}\n${components}`,
    ),
    ...(isApart && { parts: asModule(`${top}\nexport ${names};`) }),
    ...Object.fromEntries(pieces.flatMap((it) => Object.entries(it.modules ?? {}))),
  };
  const spies = spiesIn(Object.values(modules).join());
  if (spies.length > 0) {
    modules.outside = [
      '«declare const spy: (name: string) => (...args: unknown[]) => void;»',
      ...spies.map((it) => `export const ${it} = spy('${it}');`),
    ].join('\n');
  }
  return modules;
}

function writeScript(choices: Choices, app: string, all: string): string {
  const props = propsIn(app);
  const valueOf = (prop: string, name: string, odds?: number): string =>
    `${prop}: ${choices.item(`${name} ${prop} value`, PROPS[prop]?.values ?? [], odds)}`;
  const controls = [...all.matchAll(/<(input|button) id="(\w+)"/g)];
  const steps = Array.from({ length: ROUNDS }, (_, round) => {
    const happens = (name: string, odds: number): boolean =>
      choices.chance(`step ${round} ${name}`, odds);
    const changed = props.filter((it) => it !== 'onChange' && happens(it, 0.45));
    return [
      ...controls
        .filter(([, , id = '']) => happens(id, 0.5))
        .map(([, tag, id]) =>
          tag === 'input' ? `{ type: 'v${round}', into: '#${id}' }` : `{ click: '#${id}' }`,
        ),
      ...(changed.length > 0 || happens('render', 0.3)
        ? [`{ props: { ${changed.map((it) => valueOf(it, `step ${round}`)).join(', ')} } }`]
        : []),
      ...(all.includes('setTimeout') && happens('wait', 0.5) ? ['{ wait: 100 }'] : []),
    ];
  });
  const requested = choices.chance('requested', 0.4) ? transforms.map((it) => it.name) : [];
  return [
    all.includes('zustand') ? ZUSTAND : [],
    `export const props = { ${props.map((it) => valueOf(it, 'first', 0.3)).join(', ')} };`,
    `export const steps = [${steps.flat().join(', ')}];`,
    choices.chance('alternative', 0.1) ? 'export const takesAlternative = true;' : [],
    requested.length > 0 ? `export const requested = ${JSON.stringify(requested)};` : [],
  ]
    .flat()
    .join('\n');
}

export function writeCase(choices: Choices): GeneratedCase {
  const modules = writeModules(choices, compose(choices));
  const isUntyped = choices.chance('untyped', 0.3);
  const files = Object.entries(modules).map(([name, code]) => [
    `${name}.${isUntyped ? 'jsx' : 'tsx'}`,
    `${indented(code.replace(/«([^»]*)»/g, isUntyped ? '' : '$1'))}\n`,
  ]);
  const script = writeScript(choices, modules.App ?? '', Object.values(modules).join('\n'));
  const folder = choices.item('folder', ['all', ...OUTDONE], 0.15);
  return { files: Object.fromEntries(files), script: `${script}\n`, folder };
}
