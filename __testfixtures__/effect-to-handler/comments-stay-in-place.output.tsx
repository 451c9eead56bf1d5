import { useState } from 'react';

export const Basket = ({ onEggs }: { onEggs: (eggs: string[], count: number) => void }) => {
  const [eggs, setEggs] = useState<string[]>(['brown']);
  const updateEggs = (nextEggs: string[]) => {
    setEggs(nextEggs);
    // The count is for older callers.
    onEggs(nextEggs, nextEggs.length);
  };

  const empty = () => {
    // Start again.
    updateEggs(/* none left */ []); // Cracked ones too.
  };

  return <button onClick={empty}>{eggs.length}</button>;
};
