import { useEffect, useState } from 'react';

function watchDoor(door, listener) {
  listener(`${door} is shut`);
  return () => {};
}

export const Door = ({ door }) => {
  const [status, setStatus] = useState('');

  useEffect(() => {
    const stop = watchDoor(door, setStatus);
    setStatus('Asking');
    return stop;
  }, [door]);

  return <p>{status}</p>;
};
