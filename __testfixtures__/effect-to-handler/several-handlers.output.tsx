import { useState } from 'react';
import { post } from './post';

type Heat = 'low' | 'mid' | 'high';

export const Hob = ({ room }: { room: string }) => {
  const [heat, setHeat] = useState<Heat>('mid');

  // The boiler only wants to hear of extremes.
  const updateHeat = (nextHeat: Heat) => {
    setHeat(nextHeat);
    if (nextHeat === 'mid') return;
    const report = { room, heat: nextHeat };

    post(report);
  };

  const simmer = () => updateHeat('low');

  return (
    <p className={heat}>
      <button onClick={simmer}>Simmer</button>
      <button onClick={() => setHeat('mid')}>Cook</button>
      <button onClick={() => updateHeat('high')}>Sear</button>
    </p>
  );
};
