/** Which of the lint rules that bear on a rewrite's shape a project has turned on. */
import { dirname, join } from 'node:path';
import { memoize } from '../memoize.js';
import type { Project } from '../project/project.js';
import type { SourceFile } from '../syntax/source-file.js';

const CONFIG_NAMES = [
  ...['js', 'mjs', 'cjs', 'ts', 'mts'].map((it) => `eslint.config.${it}`),
  ...['', '.js', '.cjs', '.json', '.yml', '.yaml'].map((it) => `.eslintrc${it}`),
  '.oxlintrc.json',
];

/** Each rule, with the presets that turn it on. */
const RULES = {
  'display-name':
    /plugin:react\/(recommended|all)|react\w*\.configs\.(flat\.)?(recommended|all)|eslint-config-next|['"]next(\/core-web-vitals)?['"]/i,
  'jsx-no-bind':
    /plugin:react\/all|react-perf\/(recommended|all)|reactPerf\w*\.configs|['"]react-perf['"][^]*\bperf['"]?\s*:\s*['"](warn|error|deny)|jsx-no-new-function-as-prop/i,
  'no-shadow': /airbnb|@wordpress\/(eslint-plugin\/)?recommended/,
};

const MOST_CONFIGS = 20;

/** The texts of the configs around a folder, nearest first, each before those that it extends. */
function configsOf(start: string, project: Project): string[] {
  const texts = new Map<string, string>();
  const add = (path: string): void => {
    const text = texts.has(path) || texts.size > MOST_CONFIGS ? undefined : project.text(path);
    if (text === undefined) return;
    texts.set(path, text.replace(/^\s*(\/\/|#).*/gm, ''));
    for (const [, specifier = ''] of text.matchAll(
      /['"]([.@][^'"\s*]*eslint[^'"\s*]*|\.\.?\/[\w./-]+)['"]/g,
    )) {
      const target = project.host.resolve(specifier, path);
      if (target.kind === 'file') add(target.path);
    }
  };
  for (let folder = start, below = ''; folder !== below; below = folder, folder = dirname(folder)) {
    for (const name of CONFIG_NAMES) add(join(folder, name));
  }
  return [...texts.values()];
}

const inlineConfigOf = memoize(({ comments }: SourceFile): string =>
  comments.flatMap(({ value }) => (/^\s*eslint\s/.test(value) ? value : [])).join('\n'),
);

/** A config is read as text, never run, so a rule that only a package turns on goes unseen. */
export function isLintRuleOn(
  rule: keyof typeof RULES,
  file: SourceFile,
  project: Project,
): boolean {
  const setting = new RegExp(String.raw`${rule}['"]?\s*:\s*\[?\s*['"]?(\w+)([^\]]{0,200})`, 'g');
  const isOn = ([, level = '', options = '']: string[]): boolean =>
    !/^(off|0)$/.test(level) && !/allowArrowFunctions['"]?\s*:\s*true/.test(options);
  const verdictOf = (config: string): boolean | undefined => {
    const settings = [...config.matchAll(setting)];
    return settings.length > 0 ? settings.some(isOn) : RULES[rule].test(config) || undefined;
  };
  const folder = dirname(file.path);
  const byConfigs = (): boolean =>
    configsOf(folder, project)
      .map(verdictOf)
      .find((it) => it !== undefined) ?? false;
  return verdictOf(inlineConfigOf(file)) ?? project.remember(`lint ${rule}`, folder, byConfigs);
}
