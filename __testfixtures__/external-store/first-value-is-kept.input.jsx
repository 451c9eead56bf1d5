import { useEffect, useState } from 'react';

const Ruler = () => {
  const [width, setWidth] = useState(0);
  const [start] = useState(width);
  useEffect(() => {
    const measure = () => setWidth(window.innerWidth);
    measure();
    window.addEventListener('resize', measure);
    return () => window.removeEventListener('resize', measure);
  }, []);
  return <p>{width - start}</p>;
};

export const Drawer = ({ isOpen }) => <div>{isOpen && <Ruler />}</div>;
