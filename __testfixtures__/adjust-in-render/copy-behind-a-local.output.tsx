import { useState } from 'react';

export function Tank({ gauge, isLive }: { gauge?: { level: number }; isLive: boolean }) {
  const [hasRunDry, setHasRunDry] = useState(false);

  if (isLive && gauge && gauge.level === 0 && !hasRunDry) {
    setHasRunDry(true);
  }

  return <p>{hasRunDry ? 'Bleed the pump' : 'Fine'}</p>;
}
