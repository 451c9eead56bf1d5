import { useState } from 'react';

function create<State>(start: () => State) {
  const state = start();
  const useStore = (pick: (all: State) => unknown = (all) => all) => pick(useState(state)[0]);
  return Object.assign(useStore, { getState: () => state });
}

export const mocks = { zustand: { create } };
