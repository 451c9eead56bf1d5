import { useState } from 'react';

export function Fare({ zones }: { zones: string[] }) {
  // states
  const [, setLastCount] = useState(0);
  // derived values
  const zoneCount = zones.length;
  const [riders, setRiders] = useState<number>(zoneCount);
  const add = () => {
    setRiders(riders + 1);
    setLastCount(riders);
  };

  // Starts again for other zones.
  const [prevZoneCount, setPrevZoneCount] = useState(zoneCount);
  if (zoneCount !== prevZoneCount) {
    setPrevZoneCount(zoneCount);
    setRiders(zoneCount);
    setLastCount(zoneCount);
  }

  return <button onClick={add}>{riders}</button>;
}
