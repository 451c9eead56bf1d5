import { useState } from 'react';

const More = ({ onIncrement }: { onIncrement: () => void }) => (
  <button onClick={onIncrement}>More</button>
);

export function Tally() {
  const [count, setCount] = useState(0);

  return (
    <p>
      {count}
      <More onIncrement={() => setCount((prev) => prev + 1)} />
    </p>
  );
}
