const listeners = new Set();
export const bus = {
  on(fn) {
    listeners.add(fn);
    return () => {
      listeners.delete(fn);
    };
  },
  emit(e) {
    listeners.forEach((fn) => fn(e));
  },
};
