import { memo } from 'react';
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
  const price = id * 10;
  return <Buy id={id} onBuy={() => record('buy', price)} />;
};
export default App;
