import { useEffect, useState } from 'react';

export const Buoy = () => {
  const [isAfloat, setIsAfloat] = useState(typeof window === 'undefined' ? true : navigator.onLine);
  const check = () => setIsAfloat(navigator.onLine);

  useEffect(() => {
    window.addEventListener('online', check);
    window.addEventListener('offline', check);
    return () => {
      window.removeEventListener('online', check);
      window.removeEventListener('offline', check);
    };
  }, []);

  return <p>{isAfloat ? 'Afloat' : 'Sunk'}</p>;
};
