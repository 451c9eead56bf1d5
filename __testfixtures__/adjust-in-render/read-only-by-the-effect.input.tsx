import { useEffect, useState } from 'react';

// Only the effect reads `current`, and its value after mount shows at the first change.
export function Platform({ train }: { train: string }) {
  const [current, setCurrent] = useState('none');
  const [departed, setDeparted] = useState('none');

  useEffect(() => {
    setCurrent(train);
    setDeparted(current);
  }, [train]);

  return <p>{departed}</p>;
}
