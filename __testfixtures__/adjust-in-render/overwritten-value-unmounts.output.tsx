import { useEffect, useState } from 'react';

function Tally() {
  const [count, setCount] = useState(0);
  return <button onClick={() => setCount(count + 1)}>{count}</button>;
}

export function Round({ id }: { id: string }) {
  const [isOver, setIsOver] = useState(id.length > 0);

  const [prevId, setPrevId] = useState(id);
  if (id !== prevId) {
    setPrevId(id);
    setIsOver(id.length > 0);
  }

  useEffect(() => {
    setIsOver(Math.random() > 1);
  }, [id]);

  return isOver ? <hr /> : <Tally />;
}
