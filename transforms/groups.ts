/** The names that stand for several transforms in `--transform`, `--skip` and a config's `skip`. */

export const GROUPS = {
  effects: [
    'derive-state',
    'key-reset',
    'adjust-in-render',
    'init-state',
    'effect-to-handler',
    'external-store',
    'remove-empty-effect',
  ],
  state: ['destructure-state', 'setter-name', 'lazy-init'],
  props: ['semantic-handlers'],
  style: ['arrow-components'],
} as const;

type Group = keyof typeof GROUPS;

export const GROUP_NAMES = Object.keys(GROUPS) as Group[];

const isGroup = (name: string): name is Group => Object.hasOwn(GROUPS, name);

/** The names, with each group replaced by its transforms. */
export const withGroupsExpanded = (names: readonly string[]): string[] => [
  ...new Set(names.flatMap((name) => (isGroup(name) ? GROUPS[name] : name))),
];
