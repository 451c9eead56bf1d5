import { useEffect, useState } from 'react';

export function Basket({ items, onCheck }: { items: string[]; onCheck: () => void }) {
  const [count, setCount] = useState(0);
  useEffect(() => setCount(items.length), [items]);
  const recount = () => {
    setCount(items.length);
    onCheck();
  };
  return <button onClick={recount}>{count}</button>;
}
