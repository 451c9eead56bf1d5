import { useEffect, useState } from 'react';

function watchDoor(door, listener) {
  listener(`${door} is shut`);
  return () => {};
}

export const Door = ({ door }) => {
  const [status, setStatus] = useState('Asking');

  const [prevDoor, setPrevDoor] = useState(door);
  if (!Object.is(door, prevDoor)) {
    setPrevDoor(door);
    setStatus('Asking');
  }

  useEffect(() => {
    const stop = watchDoor(door, setStatus);
    return stop;
  }, [door]);

  return <p>{status}</p>;
};
