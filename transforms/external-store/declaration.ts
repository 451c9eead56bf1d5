/** The calls of `useSyncExternalStore` that take a state's place. */
import { capitalize } from '../../analysis/phrases.js';
import type { Project } from '../../analysis/project/project.js';
import { arrayCode, arrowCode, bracedCode, callCode, fitsOnLine } from '../../edits/code.js';
import { indentOf } from '../../edits/layout.js';
import { isNameFree } from '../../edits/names.js';
import { styleOf } from '../../edits/style.js';
import { isDeclined, type Declined } from '../../engine/transform.js';
import type { StateEffect } from '../../analysis/state-effects/state-effect.js';
import { spellType, typeOfState } from '../state-effects/state-type.js';
import { fieldsOf } from './fields.js';
import { getServerSnapshotCode, getSnapshotCode } from './getters.js';
import type { Snapshot } from './snapshot.js';
import type { Writer } from './subscribe.js';

export function declarationOf(
  snapshot: Snapshot,
  subscribe: string,
  { effect, statement }: StateEffect,
  writer: Writer,
  project: Project,
): string | Declined {
  const { state } = snapshot;
  const { patch, excerpts } = writer;
  const style = styleOf(excerpts.file);
  const indent = indentOf(statement);
  const inner = indent + style.indent;
  const declare = (
    name: string,
    hook: string,
    type: string | undefined,
    args: string[],
  ): string => {
    const head = `const ${name} = ${patch.react(hook, effect.call)}${type ? `<${type}>` : ''}`;
    const oneLine = callCode(style, head, ...args) + style.semi;
    if (fitsOnLine(style, indent, oneLine)) return oneLine;
    return `${head}(\n${inner}${args.join(`,\n${inner}`)}${style.trailingComma}\n${indent})${style.semi}`;
  };
  const known = typeOfState(state);
  const type = known && typeof known.source !== 'string' ? spellType(known, excerpts) : undefined;

  const fields = fieldsOf(snapshot, project);
  if (!fields) {
    const onServer = getServerSnapshotCode(snapshot, inner, writer, project);
    if (isDeclined(onServer)) return onServer;
    const args = [subscribe, getSnapshotCode(snapshot, inner, writer), onServer];
    return declare(state.name, 'useSyncExternalStore', type, args);
  }

  const areKeysFree = fields.every(({ key }) => isNameFree(key, effect.owner.fn));
  const named = fields.map((field) => ({
    ...field,
    name: patch.freshName(
      effect.owner.fn,
      areKeysFree ? field.key : state.name + capitalize(field.key),
    ),
  }));
  const reads = named.map(({ key, name, value, initial, type: written }) => {
    const fieldType = written
      ? spellType(written, excerpts)
      : type && `${type}[${style.quote}${key}${style.quote}]`;
    return declare(name, 'useSyncExternalStore', fieldType, [
      subscribe,
      getSnapshotCode({ ...snapshot, value }, inner, writer),
      arrowCode(style, [], excerpts.take(initial, inner)),
    ]);
  });
  const properties = named.map(({ key, name }) => (key === name ? key : `${key}: ${name}`));
  const whole = declare(state.name, 'useMemo', type, [
    arrowCode(style, [], bracedCode(style, properties)),
    arrayCode(
      style,
      named.map(({ name }) => name),
    ),
  ]);
  return [...reads, whole].join(`\n${indent}`);
}
