import { useState, useSyncExternalStore } from 'react';

function subscribeToWidth(onChange) {
  window.addEventListener('resize', onChange);
  return () => window.removeEventListener('resize', onChange);
}

const Ruler = () => {
  const width = useSyncExternalStore(
    subscribeToWidth,
    () => window.innerWidth,
    () => 0,
  );
  const [start] = useState(width);
  return <p>{width - start}</p>;
};

export const Drawer = ({ isOpen }) => <div>{isOpen && <Ruler />}</div>;
