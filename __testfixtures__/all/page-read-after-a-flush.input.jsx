import { useState, useEffect, useRef } from 'react';
import { flushSync } from 'react-dom';
export default function App() {
  const box = useRef(null);
  const [qty, setQty] = useState(1);
  const [total, setTotal] = useState(5);
  useEffect(() => {
    setTotal(qty * 5);
  }, [qty]);
  function add() {
    flushSync(() => setQty(qty + 1));
    record('print', box.current.textContent);
  }
  return (
    <p id="p" ref={box} onClick={add}>
      {total}
    </p>
  );
}
