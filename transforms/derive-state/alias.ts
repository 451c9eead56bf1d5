/** A state that only copies a name needs no constant: its readers can use that name. */
import type * as t from '@babel/types';
import { lastInputOf, positionOf } from '../../analysis/component/positions.js';
import type { Project } from '../../analysis/project/project.js';
import { dependencyListOf } from '../../analysis/react/dependencies.js';
import type { State } from '../../analysis/react/hooks.js';
import { usesOf } from '../../analysis/react/state-uses.js';
import { resultOf } from '../../analysis/state-effects/results.js';
import { departingOf, type StateEffect } from '../../analysis/state-effects/state-effect.js';
import { bindingOf, isConstant, lookUp, type Binding } from '../../analysis/syntax/bindings.js';
import { textOf } from '../../analysis/syntax/source-file.js';
import { contains, isName, parentOf, type Name } from '../../analysis/syntax/tree.js';
import { kindsOf } from '../../analysis/values/kinds.js';
import { Excerpts } from '../../edits/excerpts.js';
import { replacingName } from '../../edits/names.js';
import { replacing, type Splice } from '../../edits/splice.js';
import { annotationFor } from './annotation.js';

/** `{ rows: rowsProp }` was renamed only to leave `rows` to the state, and can have that name back. */
function renamingOf(binding: Binding, state: State, own: StateEffect): Splice[] | undefined {
  const field = parentOf(binding.id);
  const isRenamed =
    field?.type === 'ObjectProperty' &&
    field.value === binding.id &&
    !field.shorthand &&
    !field.computed;
  if (!isRenamed || binding.scope.node !== state.owner.fn) return undefined;
  const gone = [...departingOf(own), state.call];
  const others = binding.references.filter((use) => !gone.some((it) => contains(it, use)));
  const canTakeIt = (use: t.Node): boolean =>
    use.type === 'Identifier' && lookUp(state.name, use) === state.value;
  if (!others.every(canTakeIt)) return undefined;
  const key = textOf(field.key);
  return [
    replacing(field, key === state.name ? key : `${key}: ${state.name}`),
    ...others.map((use) => replacingName(use as Name, state.name)),
  ];
}

/** The name that the state copies, and the edits after which its readers read that. */
export function aliasOf(
  state: State,
  own: StateEffect,
  project: Project,
): { name: Name; splices: Splice[] } | undefined {
  const result = resultOf(own.steps, state);
  const name = result.kind === 'write' && isName(result.value) ? result.value : undefined;
  const binding = bindingOf(name);
  if (!name || !binding || !isConstant(binding) || contains(own.callback, binding.id)) {
    return undefined;
  }
  const reads: t.Node[] = usesOf(state).reads.filter(
    (it) => !departingOf(own).some((gone) => contains(gone, it)),
  );
  const declared = lastInputOf([{ node: name, binding }], own.block);
  const canTakeIt = (read: t.Node): boolean =>
    read.type === 'Identifier' &&
    lookUp(name.name, read) === binding &&
    positionOf(read, own.block) > declared &&
    !dependencyListOf(read)?.elements.some((it) => bindingOf(it) === binding);
  // Where the name has no type of its own, the state's type is worth a constant.
  const annotation = annotationFor(state, [name], new Excerpts(state.owner.file), project);
  const needsType =
    annotation?.needsCast || (!!annotation && kindsOf(name, project).possible.has('function'));
  if (needsType || !reads.every(canTakeIt)) return undefined;
  const inReaders = reads.map((read) => replacingName(read as Name, name.name));
  const inSource = state.value && renamingOf(binding, state, own);
  return { name, splices: inSource && inSource.length <= inReaders.length ? inSource : inReaders };
}
