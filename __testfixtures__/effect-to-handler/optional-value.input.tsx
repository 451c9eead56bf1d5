import { useEffect, useState } from 'react';

export const Scale = ({ onWeigh }: { onWeigh: (label?: string) => void }) => {
  const [grams, setGrams] = useState<number | null>(null);
  useEffect(() => {
    onWeigh(grams?.toFixed(1));
  }, [grams]);

  const press = (isLoaded: boolean) => {
    if (isLoaded) setGrams(250);
    else setGrams(null);
  };

  return <button onClick={() => press(grams === null)}>{grams}</button>;
};
