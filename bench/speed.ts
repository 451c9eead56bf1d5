/** `npm run bench`: react-mend beside the linters that report the same patterns. */
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join } from 'node:path';
import { readCommandLine } from './measure/command-line.js';
import { SHAPES } from './speed/generated.js';
import { measureCopies, measureShape, printGrowth } from './speed/growth.js';
import { measureOneFile, printOneFile } from './speed/one-file.js';
import { measureProject, printProjects, type Setup } from './speed/projects.js';

const { bodies, flags, switches } = readCommandLine({
  quick: 'One run of each, not medians',
  'no-growth': 'Leave out the inputs of ten times the size',
});
const runs = switches.has('quick') ? 1 : 3;

async function inScratch<T>(title: string, measure: (setup: Setup) => T | Promise<T>): Promise<T> {
  console.error(title);
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'react-mend-bench-')));
  try {
    return await measure({ scratch, flags, runs });
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

console.log(
  `${runs === 1 ? 'One whole process each' : `Medians of ${runs} whole processes`}, on Node ` +
    `${process.versions.node} and ${availableParallelism()} cores of ${cpus()[0]?.model}.`,
);

const [first] = bodies;
if (first) {
  const projects = [];
  for (const body of bodies) {
    projects.push(await inScratch(body.name, (it) => measureProject(body, it)));
  }
  printProjects(projects);
  printOneFile(first, await inScratch('One file', (it) => measureOneFile(first, it)));
}

if (!switches.has('no-growth')) {
  const rows = first ? [await inScratch('Copies', (it) => measureCopies(first, it))] : [];
  for (const shape of SHAPES) {
    rows.push(await inScratch(shape.name, (it) => measureShape(shape, it)));
  }
  printGrowth(rows);
}
