import { useState } from 'react';

export function Result({ score }: { score: number }) {
  const [medal, setMedal] = useState('none');

  if (score > 10 && medal !== 'gold') setMedal('gold');

  return <p>{medal}</p>;
}
