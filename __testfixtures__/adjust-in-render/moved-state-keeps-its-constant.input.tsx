import { useEffect, useState } from 'react';

const WAITING = 'Waiting';

export const Queue = ({ all }: { all: string[] }) => {
  const [notice, setNotice] = useState(WAITING);
  const count = all.length;

  useEffect(() => {
    if (count === 0) setNotice('Nobody here');
  }, [count]);

  return <button onClick={() => setNotice('Seen')}>{notice}</button>;
};
