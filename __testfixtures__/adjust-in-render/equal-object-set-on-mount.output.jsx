import { useEffect, useState } from 'react';

export default function Results({ folder }) {
  const [filter, setFilter] = useState({ text: '' });
  const [loads, setLoads] = useState(0);
  const [prevFolder, setPrevFolder] = useState(folder);
  if (!Object.is(folder, prevFolder)) {
    setPrevFolder(folder);
    setFilter({ text: '' });
  }
  useEffect(() => {
    setLoads((count) => count + 1);
  }, [filter]);
  return <p onClick={() => setFilter({ text: 'a' })}>{loads}</p>;
}
