import { useEffect, useState } from 'react';

export default function Sorts({ columns }) {
  const [options, setOptions] = useState([]);
  useEffect(() => {
    const names = [...columns];
    names.push('date');
    const labelled = names.map((name) => `By ${name}`);
    setOptions(labelled);
  }, [columns]);
  return <p>{options.join()}</p>;
}
