export type Jar = string;

function createPantry() {
  let jars: Jar[] = ['quince'];
  const listeners = new Set<() => void>();
  return {
    getJars: () => jars,
    summarise: () => ({ count: jars.length }),
    add(jar: Jar) {
      jars = [...jars, jar];
      listeners.forEach((listener) => listener());
    },
    /** Tells nobody. */
    raid() {
      jars = [];
    },
    subscribe(listener: () => void) {
      listeners.add(listener);
      return () => void listeners.delete(listener);
    },
  };
}

export const pantry = createPantry();
