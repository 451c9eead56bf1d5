import { useSyncExternalStore } from 'react';

function subscribeToAfloat(onChange: () => void) {
  window.addEventListener('online', onChange);
  window.addEventListener('offline', onChange);
  return () => {
    window.removeEventListener('online', onChange);
    window.removeEventListener('offline', onChange);
  };
}

export const Buoy = () => {
  const isAfloat = useSyncExternalStore(
    subscribeToAfloat,
    () => navigator.onLine,
    () => (typeof window === 'undefined' ? true : navigator.onLine),
  );

  return <p>{isAfloat ? 'Afloat' : 'Sunk'}</p>;
};
