/** The versions of React that a replay can run in. */
import { createRequire } from 'node:module';
import type * as React from 'react';

export const requireInstalled = createRequire(import.meta.url);

export type ReactVersion = 18 | 19;

export interface Runtime {
  React: typeof React;
  /** `react`, `react-dom`, or a path inside one of them. */
  require: (specifier: string) => unknown;
  /** React has no public way to ask. */
  isRendering: () => boolean;
}

/** Version 18 is installed under aliases, but its modules still ask for `react` and `react-dom`. */
function require18(specifier: string): unknown {
  const aliasOf = (name: string): string => name.replace(/^react(-dom)?/, '$&-18');
  const { cache, resolve } = requireInstalled;
  const isAbove = (name: string): boolean => specifier.startsWith(name) && specifier !== name;
  const replaced = ['react', 'react-dom'].filter(isAbove).map((name) => {
    require18(name);
    const path = resolve(name);
    const module = cache[path];
    cache[path] = cache[resolve(aliasOf(name))];
    return { path, module };
  });
  try {
    return requireInstalled(aliasOf(specifier));
  } finally {
    for (const { path, module } of replaced) {
      if (module) cache[path] = module;
      else Reflect.deleteProperty(cache, path);
    }
  }
}

export function runtimeOf(version: ReactVersion = 19): Runtime {
  const require = version === 18 ? require18 : requireInstalled;
  const react = require('react');
  return {
    React: react,
    require,
    isRendering: () =>
      version === 18
        ? react.__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED.ReactCurrentOwner.current !==
          null
        : react.__CLIENT_INTERNALS_DO_NOT_USE_OR_WARN_USERS_THEY_CANNOT_UPGRADE.A !== null,
  };
}
