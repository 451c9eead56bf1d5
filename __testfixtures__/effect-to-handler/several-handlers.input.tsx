import { useEffect, useState } from 'react';
import { post } from './post';

type Heat = 'low' | 'mid' | 'high';

export const Hob = ({ room }: { room: string }) => {
  const [heat, setHeat] = useState<Heat>('mid');

  const simmer = () => setHeat('low');

  // The boiler only wants to hear of extremes.
  useEffect(() => {
    if (heat === 'mid') return;
    const report = { room, heat };

    post(report);
  }, [heat]);

  return (
    <p className={heat}>
      <button onClick={simmer}>Simmer</button>
      <button onClick={() => setHeat('mid')}>Cook</button>
      <button onClick={() => setHeat('high')}>Sear</button>
    </p>
  );
};
