/** `list` and `explain`. */
import { basename, join } from 'node:path';
import { RISK_CODES, RISKS } from '../analysis/risks.js';
import { rules } from '../detectors/index.js';
import { unknownName } from '../engine/nearest-name.js';
import { formatJson } from '../reporters/json.js';
import { formatPage } from '../reporters/page.js';
import { joinLines, paragraph } from '../reporters/text.js';
import { pagePath, readPage, type PageKind } from '../runner/installation.js';
import { UsageError } from '../runner/options.js';
import { GROUPS } from '../transforms/groups.js';
import { transforms, transformsOf } from '../transforms/index.js';
import type { Request } from './arguments.js';
import { displayOf } from './terminal.js';

/** Every name that has a page. */
const kinds = new Map<string, PageKind>([
  ...rules.map(({ name }) => [name, 'rules'] as const),
  ...transforms.map(({ name }) => [name, 'transforms'] as const),
  ...RISK_CODES.map((code) => [code, 'risks'] as const),
]);

const groups = Object.entries(GROUPS).map(([name, members]) => ({ name, transforms: members }));

export function list({ operands, format }: Request): string {
  if (operands.length > 0) {
    throw new UsageError('`list` takes no arguments. Did you mean `react-mend explain <name>`?');
  }
  const catalogue = {
    rules: rules.map((rule) => ({
      name: rule.name,
      summary: rule.summary,
      transforms: transformsOf(rule),
    })),
    transforms: transforms.map(({ name, summary }) => ({ name, summary })),
    groups,
    risks: RISK_CODES.map((code) => ({ code, summary: RISKS[code] })),
  };
  if (format === 'json') return formatJson(catalogue);
  if (format !== 'pretty') throw new UsageError(`\`list\` prints pretty or json, not ${format}.`);

  const display = displayOf(process.stdout);
  const { bold, cyan, dim } = display.colors;
  const entry = (name: string, summary: string, note = ''): string =>
    `  ${cyan(name)}${dim(note)}\n${paragraph(summary, '      ', display)}`;
  return joinLines([
    bold('Rules (and the transforms that fix them)'),
    ...catalogue.rules.map((rule) =>
      entry(rule.name, rule.summary, ` (${rule.transforms.join(', ') || 'advice only'})`),
    ),
    '',
    bold('Transforms'),
    ...catalogue.transforms.map(({ name, summary }) => entry(name, summary)),
    '',
    bold('Groups (for --transform and --skip)'),
    ...groups.map((group) => entry(group.name, group.transforms.join(', '))),
    '',
    bold('Risk codes (for --accept)'),
    ...catalogue.risks.map(({ code, summary }) => entry(code, summary)),
    '',
    'Run `react-mend explain <name>` for the page of a rule, transform or risk code.',
  ]);
}

export function explain({ operands }: Request): string {
  const [operand] = operands;
  if (operand === undefined || operands.length > 1) {
    throw new UsageError(
      '`explain` needs the name of one rule, transform or risk code. `react-mend list` has them.',
    );
  }
  // ESLint shows the rules with the plugin's prefix.
  const name = operand.replace(/^react-mend\//, '');
  const group = groups.find((it) => it.name === name);
  if (group) {
    const members = group.transforms.join(', ');
    throw new UsageError(`\`${name}\` is a group. Explain one of its transforms: ${members}.`);
  }
  const kind = kinds.get(name);
  if (!kind) {
    throw new UsageError(unknownName('rule, transform or risk code', name, [...kinds.keys()]));
  }
  const locate = (target: string): string | undefined => {
    if (URL.canParse(target)) return target;
    const file = target.replace(/#.*/, '');
    const needsNoPath = file === '' || kinds.has(basename(file, '.md'));
    return needsNoPath ? undefined : join(pagePath(kind, name), '..', file);
  };
  return formatPage(readPage(kind, name), locate, displayOf(process.stdout));
}
