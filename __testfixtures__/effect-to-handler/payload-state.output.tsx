import { post } from './post';

type Order = { size: 'half' | 'whole' };

const HALF: Order = { size: 'half' };

export const Bakery = () => {
  const handleOrder = (order: Order | null) => {
    if (order !== null) {
      post('/orders', { order });
    }
  };
  return (
    <p>
      <button onClick={() => handleOrder({ size: 'whole' })}>Whole</button>
      <button onClick={() => handleOrder(HALF)}>Half</button>
    </p>
  );
};
