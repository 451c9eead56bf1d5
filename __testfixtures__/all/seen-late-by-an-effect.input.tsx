import { useState, useEffect, useRef } from 'react';
declare const record: (...args: unknown[]) => void;
const App = ({ n }: { n: number }) => {
  const [label, setLabel] = useState('');
  const ready = useRef(false);
  useEffect(() => {
    if (ready.current) record('sync');
  });
  useEffect(() => {
    ready.current = true;
    setLabel('L' + n);
  }, [n]);
  return <p>{label}</p>;
};
export default App;
