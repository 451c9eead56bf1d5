import { useEffect, useRef } from 'react';
declare const record: (...args: unknown[]) => void;
const App = ({ n }: { n: number }) => {
  const ready = useRef(false);
  useEffect(() => {
    if (ready.current) record('sync');
  });
  const label = 'L' + n;
  useEffect(() => {
    ready.current = true;
  }, [n]);
  return <p>{label}</p>;
};
export default App;
