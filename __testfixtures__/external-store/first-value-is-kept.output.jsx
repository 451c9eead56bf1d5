import { useState, useSyncExternalStore } from 'react';

function subscribeToResize(onChange) {
  window.addEventListener('resize', onChange);
  return () => window.removeEventListener('resize', onChange);
}

const Ruler = () => {
  const width = useSyncExternalStore(
    subscribeToResize,
    () => window.innerWidth,
    () => 0,
  );
  const [start] = useState(width);
  return <p>{width - start}</p>;
};

export const Drawer = ({ isOpen }) => <div>{isOpen && <Ruler />}</div>;
