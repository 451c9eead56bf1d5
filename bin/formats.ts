/** The formats that are one document on stdout, each given what it needs from outside the run. */
import { createHash } from 'node:crypto';
import { RISKS } from '../analysis/risks.js';
import { rules } from '../detectors/index.js';
import { formatJson } from '../reporters/json.js';
import type { Glossary } from '../reporters/text.js';
import { isWithin, pathFrom, repositoryOf } from '../runner/files/paths.js';
import { packageVersion, readPage } from '../runner/installation.js';
import type { Run } from '../runner/options.js';
import { transforms } from '../transforms/index.js';
import type { Request } from './arguments.js';
import { commandLine } from './command-line.js';
import type { Format } from './interface.js';
import { modeOf } from './next-steps.js';

const glossary: Glossary = {
  risks: RISKS,
  transforms: Object.fromEntries(transforms.map(({ name, summary }) => [name, summary])),
};

/** The working directory as seen from the checkout of GitHub Actions, if it is inside one. */
function folderInCheckout(): string | undefined {
  const checkout = process.env.GITHUB_WORKSPACE;
  const cwd = process.cwd();
  return checkout && isWithin(checkout, cwd) ? pathFrom(checkout, cwd) : undefined;
}

function folderInRepository(): string | undefined {
  const top = repositoryOf(process.cwd());
  return top && pathFrom(top, process.cwd());
}

type Formatter = (run: Run, request: Request) => Promise<string> | string;

export const documents: Record<Exclude<Format, 'pretty'>, Formatter> = {
  json: ({ report }) => formatJson(report),

  async sarif(run) {
    const { formatSarif } = await import('../reporters/sarif.js');
    const documented = rules.map((rule) => ({ ...rule, page: readPage('rules', rule.name) }));
    const folder = folderInRepository() ?? folderInCheckout() ?? '';
    return formatSarif(run, { version: packageVersion(), rules: documented }, folder);
  },

  async github({ report }) {
    const { formatGithub } = await import('../reporters/github.js');
    return formatGithub(report, folderInCheckout() ?? '');
  },

  async markdown(run, request) {
    const { formatMarkdown } = await import('../reporters/markdown.js');
    return formatMarkdown(run, modeOf(request), glossary);
  },

  async html(run, request) {
    const { formatHtml } = await import('../reporters/html.js');
    const withoutIds = { ...request, options: { ...request.options, only: undefined } };
    return formatHtml(run, {
      mode: modeOf(request),
      command: commandLine(withoutIds, 'fix'),
      projectKey: createHash('sha256').update(process.cwd()).digest('hex').slice(0, 16),
      glossary,
    });
  },
};

/** Does the format show what each rewrite changes? */
export const showsEdits = (format: Format): boolean => format === 'sarif' || format === 'html';
