let isOn = false;
const listeners = new Set();
const flip = () => {
  isOn = !isOn;
  listeners.forEach((listener) => listener());
};
const subscribe = (listener) => {
  listeners.add(listener);
  return () => listeners.delete(listener);
};

export const mocks = { './lamp': { read: () => isOn, subscribe } };
export const reactVersion = 18;
export const steps = [{ run: flip }, { run: flip }];
export const differs = true;
