import { useState } from 'react';

export const Scale = ({ onWeigh }: { onWeigh: (label?: string) => void }) => {
  const [grams, setGrams] = useState<number | null>(null);
  const updateGrams = (nextGrams: number | null) => {
    setGrams(nextGrams);
    onWeigh(nextGrams?.toFixed(1));
  };

  const press = (isLoaded: boolean) => {
    if (isLoaded) updateGrams(250);
    else updateGrams(null);
  };

  return <button onClick={() => press(grams === null)}>{grams}</button>;
};
