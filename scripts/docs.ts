/** `npm run docs [name...]`: brings the pages of all rules, transforms and risks, or some, up to date. */
import { writeFileSync } from 'node:fs';
import { filled, pages, riskPages } from './pages.js';

const all = [...pages, ...riskPages];

function fail(name: string, problem: string): void {
  console.error(`${name}: ${problem}`);
  process.exitCode = 1;
}

const names = process.argv.length > 2 ? process.argv.slice(2) : all.map(({ name }) => name);
for (const name of names) {
  const page = all.find((it) => it.name === name);
  try {
    if (page) writeFileSync(page.path, await filled(page));
    else fail(name, 'there is no such rule, transform or risk.');
  } catch (error) {
    fail(name, (error as Error).message);
  }
}
