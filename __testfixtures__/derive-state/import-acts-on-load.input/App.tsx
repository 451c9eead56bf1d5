import { useEffect, useState } from 'react';
import { BLANK } from './blank';
import { ZERO } from './metric';
import { unitOf } from './units';

export default function App({ grams }: { grams: number }) {
  const [weight, setWeight] = useState(ZERO + BLANK);
  useEffect(() => setWeight(`${grams}`), [grams]);
  return <p>{weight} {unitOf('mass')}</p>;
}
