import { useSyncExternalStore } from 'react';

function subscribeToOnline(onChange: () => void) {
  window.addEventListener('online', onChange);
  window.addEventListener('offline', onChange);
  return () => {
    window.removeEventListener('online', onChange);
    window.removeEventListener('offline', onChange);
  };
}

export const Buoy = () => {
  const isAfloat = useSyncExternalStore(
    subscribeToOnline,
    () => navigator.onLine,
    () => (typeof window === 'undefined' ? true : navigator.onLine),
  );

  return <p>{isAfloat ? 'Afloat' : 'Sunk'}</p>;
};
