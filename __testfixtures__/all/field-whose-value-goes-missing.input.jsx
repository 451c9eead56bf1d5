import { useState, useEffect } from 'react';
export default function App({ answers }) {
  const [index, setIndex] = useState(0);
  useEffect(() => {
    setIndex(0);
  }, [answers]);
  return (
    <div>
      <input id="a" value={answers[index]?.text} readOnly />
      <button id="n" onClick={() => setIndex(index + 1)}>
        Next
      </button>
    </div>
  );
}
