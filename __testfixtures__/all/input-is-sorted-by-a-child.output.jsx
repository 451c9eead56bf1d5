import { useState } from 'react';

const Menu = ({ dishes }) => <p>{dishes.sort().join(', ')}</p>;

export const Order = ({ dishes }) => {
  const [choice, setChoice] = useState(dishes[0]);
  const [prevDishes, setPrevDishes] = useState(dishes);
  if (dishes !== prevDishes) {
    setPrevDishes(dishes);
    setChoice(dishes[0]);
  }
  return (
    <div>
      <input value={choice} onChange={(event) => setChoice(event.target.value)} />
      <Menu dishes={dishes} />
    </div>
  );
};
