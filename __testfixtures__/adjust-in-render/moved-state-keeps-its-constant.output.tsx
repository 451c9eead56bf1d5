import { useState } from 'react';

const WAITING = 'Waiting';

export const Queue = ({ all }: { all: string[] }) => {
  const count = all.length;

  const [notice, setNotice] = useState(count === 0 ? 'Nobody here' : WAITING);
  const [prevCount, setPrevCount] = useState(count);
  if (count !== prevCount) {
    setPrevCount(count);
    if (count === 0) setNotice('Nobody here');
  }

  return <button onClick={() => setNotice('Seen')}>{notice}</button>;
};
