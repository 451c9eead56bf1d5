import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';

export const Pennant = () => {
  const [isUp, setIsUp] = useState(false);
  useEffect(() => setIsUp(true), []);
  return isUp && createPortal(<b>Ahoy</b>, document.getElementById('mast'));
};

export const Sail = () => {
  const [width, setWidth] = useState(0);
  useEffect(() => setWidth(100), []); // flagged: `useState(100)` would lose the transition
  return <div style={{ width, transition: 'width 1s' }} />;
};
