/** The names of the mounted components, as DevTools would list them. */
import type { Root } from 'react-dom/client';

/** A component, or what `memo` or `forwardRef` made of one. */
interface ComponentType {
  displayName?: string;
  name?: string;
  type?: ComponentType;
  render?: ComponentType;
}

interface Fiber {
  elementType: ComponentType | string | symbol | null;
  child: Fiber | null;
  sibling: Fiber | null;
}

function nameOf({ displayName, name, type, render }: ComponentType): string | undefined {
  const inner = type ?? render;
  const own = name === '' ? 'Anonymous' : name;
  return displayName ?? (inner ? nameOf(inner) : own);
}

function namesFrom(fiber: Fiber | null): string[] {
  if (!fiber) return [];
  const { elementType: type } = fiber;
  const name = type && typeof type !== 'string' && typeof type !== 'symbol' && nameOf(type);
  return [...(name ? [name] : []), ...namesFrom(fiber.child), ...namesFrom(fiber.sibling)];
}

export const componentNamesIn = (root: Root): string[] =>
  namesFrom(Reflect.get(root, '_internalRoot')?.current ?? null);
