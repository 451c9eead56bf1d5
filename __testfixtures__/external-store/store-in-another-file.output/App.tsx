import { useEffect, useState, useSyncExternalStore } from 'react';
import { pantry, type Jar } from './pantry';

const initialJars: Jar[] = [];

function subscribeToPantry(onChange: () => void) {
  return pantry.subscribe(onChange);
}

function useJars() {
  const jars = useSyncExternalStore<Jar[]>(
    subscribeToPantry,
    () => pantry.getJars(),
    () => initialJars,
  );
  return jars;
}

function useSummary() {
  const [summary, setSummary] = useState({ count: 0 });
  useEffect(() => {
    setSummary(pantry.summarise());
    return pantry.subscribe(() => setSummary(pantry.summarise()));
  }, []);
  return summary;
}

export const App = () => (
  <button title={useJars().join()} onClick={() => pantry.add('plum')} onFocus={pantry.raid}>
    {useSummary().count}
  </button>
);
