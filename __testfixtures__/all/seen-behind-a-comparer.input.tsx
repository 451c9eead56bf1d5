import { useState, useEffect, memo } from 'react';
declare const record: (...args: unknown[]) => void;
const Buy = memo(
  ({ id, onBuy }: { id: number; onBuy: () => void }) => (
    <button id="b" onClick={onBuy}>
      {id}
    </button>
  ),
  (a, b) => a.id === b.id,
);
const App = ({ id }: { id: number }) => {
  const [price, setPrice] = useState(0);
  useEffect(() => {
    setPrice(id * 10);
  }, [id]);
  return <Buy id={id} onBuy={() => record('buy', price)} />;
};
export default App;
