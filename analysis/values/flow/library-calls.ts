/** Follows the result of a package's function that hands on a part of what it is given. */
import { componentBehind } from '../../project/components.js';
import type { Project } from '../../project/project.js';
import { libraryUseOf } from '../libraries/facts.js';
import {
  ELEMENT,
  isInvocation,
  MISSING,
  moveTo,
  type Key,
  type Step,
  type Value,
} from './value.js';

/** The keys that `get(object, 'a.b[0]')` reads; for the other functions, some element. */
function keysPickedBy(name: string, argument: Value | undefined): Key[] | undefined {
  if (!name.startsWith('get')) return [ELEMENT];
  return argument?.node.type === 'StringLiteral'
    ? (argument.node.value.match(/[^.[\]]+/g) ?? [])
    : undefined;
}

function takesOneArgument(fn: Value | undefined, project: Project): boolean {
  const params = fn && componentBehind(fn.node, project)?.params;
  return !!params && params.length <= 1 && params[0]?.type !== 'RestElement';
}

export function stepThroughLibrary(value: Value, project: Project): Step | undefined {
  const use = libraryUseOf(value, project);
  const [name, call, ...rest] = use?.path ?? [];
  const fact = use?.find('picking', 'forwarding', 'indexing')?.fact;
  if (!use || !fact || !isInvocation(call) || call.isOpen) return undefined;
  const [whole, key, fallback] = call.args.map(([it]) => it);
  const { onlyIf } = value;
  if (fact === 'indexing' && (key || !takesOneArgument(whole, project))) return undefined;
  if (fact !== 'picking') return whole && { from: [{ ...whole, path: rest, onlyIf }] };

  const keys = keysPickedBy(String(name), key);
  if (!whole || !keys) return undefined;
  const otherwise = fallback ? { ...fallback, path: rest, onlyIf } : moveTo(value, MISSING, []);
  return {
    from: [{ ...whole, path: [...keys, ...rest], onlyIf }, otherwise],
    deciders: [call.site],
  };
}
