const listeners = new Set<() => void>();
const gauge = {
  value: 1,
  subscribe(listener: () => void) {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  },
};
const fill = (value: number) => () => {
  gauge.value = value;
  for (const listener of listeners) listener();
};

export const props = { gauge };
export const steps = [{ run: fill(2) }, { run: fill(1) }];
