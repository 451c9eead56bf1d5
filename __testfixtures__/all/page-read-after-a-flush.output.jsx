import { useState, useRef } from 'react';
import { flushSync } from 'react-dom';
const App = () => {
  const box = useRef(null);
  const [qty, setQty] = useState(1);
  const total = qty * 5;
  function add() {
    flushSync(() => setQty(qty + 1));
    record('print', box.current.textContent);
  }
  return (
    <p id="p" ref={box} onClick={add}>
      {total}
    </p>
  );
};

export default App;
