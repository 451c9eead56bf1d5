import { useEffect, useState } from 'react';
import { pantry, type Jar } from './pantry';

function useJars() {
  const [jars, setJars] = useState<Jar[]>([]);
  useEffect(() => {
    setJars(pantry.getJars());
    return pantry.subscribe(() => setJars(pantry.getJars()));
  }, []);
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
