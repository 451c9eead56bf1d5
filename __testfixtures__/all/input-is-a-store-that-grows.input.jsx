import { useEffect, useState } from 'react';

const log = { lines: ['started'] };
const note = (line) => log.lines.push(line);
const useLines = () => log.lines;

export const Console = ({ title }) => {
  const lines = useLines();
  const [count, setCount] = useState(0);
  useEffect(() => {
    setCount(lines.length);
  }, [lines]);
  return (
    <button title={title} onClick={() => note('pressed')}>
      {count}
    </button>
  );
};
