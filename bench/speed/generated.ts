/** Projects of any size, in the shapes on which work is apt to grow faster than the input. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

type Files = Record<string, string>;

export interface Shape {
  /** What `size` counts. */
  name: string;
  size: number;
  files(size: number): Files;
}

const HOOKS = "import { useEffect, useState } from 'react';";

const times = <T>(count: number, make: (index: number) => T): T[] =>
  Array.from({ length: count }, (_, index) => make(index));
const lines = (count: number, make: (index: number) => string): string =>
  times(count, make).join('\n');
const filesOf = (count: number, make: (index: number) => [string, string]): Files =>
  Object.fromEntries(times(count, make));

const derivedState = (suffix: number | '', value: string): string =>
  `  const [label${suffix}, setLabel${suffix}] = useState('');
  useEffect(() => {
    setLabel${suffix}(${value});
  }, [name]);`;

const component = (index: number, value: string, markup: string): string =>
  `export function Part${index}({ name }) {
${derivedState('', value)}
  return ${markup};
}
`;

function throughOneBarrel(size: number): Files {
  const part = (index: number): string => {
    const others = [1, 7, 31].map((step) => `Part${(index + step) % size}`);
    const children = others.map((it) => `<${it} name={label} />`).join('');
    const imports = `${HOOKS}\nimport { ${others.join(', ')} } from './index';`;
    return `${imports}\n\n${component(index, '`${name}!`', `<div>{label}${children}</div>`)}`;
  };
  return {
    ...filesOf(size, (index) => [`Part${index}.jsx`, part(index)]),
    'index.js': lines(size, (index) => `export * from './Part${index}';`),
  };
}

const setterProps = (size: number): Files => ({
  'Form.jsx': `export const Form = ({
${lines(size, (index) => `  setField${index},`)}
}) => (
  <form>
${lines(size, (index) => `    <input onChange={(event) => setField${index}(event.target.value)} />`)}
  </form>
);
`,
  'Page.jsx': `import { useState } from 'react';
import { Form } from './Form';

export const Page = () => {
${lines(size, (index) => `  const [field${index}, setField${index}] = useState('');`)}
  return (
    <Form
${lines(size, (index) => `      field${index}={field${index}}\n      setField${index}={setField${index}}`)}
    />
  );
};
`,
});

const componentsInOneFile = (size: number): Files => ({
  'Parts.jsx': `${HOOKS}\n\n${lines(size, (index) => component(index, '`${name}!`', '<p>{label}</p>'))}`,
});

const effectsInOneComponent = (size: number): Files => ({
  'Part.jsx': `${HOOKS}

export const Part = ({ name }) => {
${lines(size, (index) => derivedState(index, `\`\${name} ${index}\``))}
  return (
    <ul>
${lines(size, (index) => `      <li>{label${index}}</li>`)}
    </ul>
  );
};
`,
});

const chainOfBarrels = (size: number): Files => ({
  ...filesOf(size, (index) => [`barrel${index}.js`, `export * from './barrel${index + 1}';\n`]),
  [`barrel${size}.js`]: `export const shout = (text) => \`\${text}!\`;
export function Badge({ text }) {
  return <b>{text}</b>;
}
`,
  'Part.jsx': `${HOOKS}
import { Badge, shout } from './barrel0';

${component(0, 'shout(name)', '<Badge text={label} />')}`,
});

const callersOfOneComponent = (size: number): Files => ({
  'Sheet.jsx': 'export const Sheet = ({ setOpen }) => <button onClick={() => setOpen(false)} />;\n',
  ...filesOf(size, (index) => [
    `Page${index}.jsx`,
    `import { useState } from 'react';
import { Sheet } from './Sheet';

export const Page${index} = () => {
  const [open, setOpen] = useState(true);
  return open && <Sheet setOpen={setOpen} />;
};
`,
  ]),
});

export const SHAPES: Shape[] = [
  {
    name: 'Components that import each other through a barrel',
    size: 100,
    files: throughOneBarrel,
  },
  { name: 'Setter props on one element', size: 100, files: setterProps },
  { name: 'Callers that pass a setter to one component', size: 200, files: callersOfOneComponent },
  { name: 'Components with an effect, in one file', size: 200, files: componentsInOneFile },
  { name: 'Effects in one component', size: 200, files: effectsInOneComponent },
  { name: 'Files in a chain of `export *`', size: 600, files: chainOfBarrels },
];

export function writeProject(folder: string, files: Files): void {
  const manifest = JSON.stringify({ private: true, dependencies: { react: '19.0.0' } });
  for (const [name, text] of Object.entries({ 'package.json': manifest, ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}
