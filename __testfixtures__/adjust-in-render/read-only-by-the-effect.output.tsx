import { useState } from 'react';

// Only the effect reads `current`, and its value after mount shows at the first change.
export function Platform({ train }: { train: string }) {
  const [current, setCurrent] = useState<string>(train);
  const [departed, setDeparted] = useState('none');

  const [prevTrain, setPrevTrain] = useState(train);
  if (train !== prevTrain) {
    setPrevTrain(train);
    setCurrent(train);
    setDeparted(current);
  }

  return <p>{departed}</p>;
}
