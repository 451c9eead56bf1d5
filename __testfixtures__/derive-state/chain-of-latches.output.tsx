import { useState } from 'react';

export function Bilge() {
  const [water, setWater] = useState(0);

  const pump = water > 1 ? 'running' : 'idle';

  const isNoisy = pump === 'running';

  return (
    <p data-noisy={isNoisy}>
      {pump}
      <button onClick={() => setWater(water + 2)}>Leak</button>
      <button onClick={() => setWater(0)}>Bail</button>
    </p>
  );
}
