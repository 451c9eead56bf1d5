import { useMemo } from 'react';

interface Stop {
  name: string;
}

export function Route({ stops, notes }: { stops?: Stop[]; notes?: string[] }) {
  const remarks: string[] = notes || [];

  const names: string[] = stops ? stops.map((stop) => stop.name) : [];

  // These items are new objects, so they keep their memo.
  const signs = useMemo<{ text: string }[]>(
    () => (stops ? stops.map((stop) => ({ text: stop.name })) : []),
    [stops],
  );

  return (
    <p>
      {remarks && remarks.join()} {names && names.join()} {signs.length}
    </p>
  );
}
