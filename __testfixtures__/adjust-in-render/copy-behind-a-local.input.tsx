import { useEffect, useState } from 'react';

export function Tank({ gauge, isLive }: { gauge?: { level: number }; isLive: boolean }) {
  const [hasRunDry, setHasRunDry] = useState(false);

  useEffect(() => {
    if (isLive && gauge) {
      const { level } = gauge;
      if (level === 0) {
        setHasRunDry(true);
      }
    }
  }, [gauge, isLive]);

  return <p>{hasRunDry ? 'Bleed the pump' : 'Fine'}</p>;
}
