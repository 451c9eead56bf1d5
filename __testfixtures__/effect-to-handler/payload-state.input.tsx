import { useEffect, useState } from 'react';
import { post } from './post';

type Order = { size: 'half' | 'whole' };

const HALF: Order = { size: 'half' };

export const Bakery = () => {
  const [order, setOrder] = useState<Order | null>(null);
  useEffect(() => {
    if (order !== null) {
      post('/orders', { order });
    }
  }, [order]);
  return (
    <p>
      <button onClick={() => setOrder({ size: 'whole' })}>Whole</button>
      <button onClick={() => setOrder(HALF)}>Half</button>
    </p>
  );
};
