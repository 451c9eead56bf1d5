import { useMemo } from 'react';

export default function Sorts({ columns }) {
  const options = useMemo(() => {
    const names = [...columns];
    names.push('date');
    return names.map((name) => `By ${name}`);
  }, [columns]);
  return <p>{options.join()}</p>;
}
