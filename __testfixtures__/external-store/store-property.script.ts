const listeners = new Set<(value: unknown) => void>();
const gauge = {
  value: [1] as unknown,
  read: () => gauge.value,
  subscribe(listener: (value: unknown) => void) {
    listeners.add(listener);
    return () => void listeners.delete(listener);
  },
};
const change = (value: unknown) => () => {
  gauge.value = value;
  listeners.forEach((listener) => listener(value));
};

export const mocks = { './gauge': { gauge } };
export const steps = [
  { run: change([2]) },
  { run: () => (gauge.value = [3]) },
  { props: { unit: 'pints' } },
];
export const differs = true;
