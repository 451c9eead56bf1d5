import { useEffect, useState } from 'react';

export function Fare({ zones }: { zones: string[] }) {
  // states
  const [riders, setRiders] = useState(0);
  const [, setLastCount] = useState(0);
  // derived values
  const zoneCount = zones.length;
  const add = () => {
    setRiders(riders + 1);
    setLastCount(riders);
  };

  // This effect starts again for other zones.
  useEffect(() => {
    setRiders(zoneCount);
    setLastCount(zoneCount);
  }, [zoneCount]);

  return <button onClick={add}>{riders}</button>;
}
