import { useEffect, useState } from 'react';

export default function Results({ folder }) {
  const [filter, setFilter] = useState({ text: '' });
  const [loads, setLoads] = useState(0);
  useEffect(() => {
    setFilter({ text: '' });
  }, [folder]);
  useEffect(() => {
    setLoads((count) => count + 1);
  }, [filter]);
  return <p onClick={() => setFilter({ text: 'a' })}>{loads}</p>;
}
