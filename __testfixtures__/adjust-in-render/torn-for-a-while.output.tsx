import { useState } from 'react';

export function Menu({ dishes }: { dishes: { name: string }[] }) {
  const [shown, setShown] = useState(dishes);
  const [index, setIndex] = useState(0);

  if (dishes !== shown) {
    setShown(dishes);
  }
  const [prevDishes, setPrevDishes] = useState(dishes);
  if (dishes !== prevDishes) {
    setPrevDishes(dishes);
    setIndex(0);
  }

  return <button onClick={() => setIndex(1)}>{shown[index]!.name}</button>;
}
