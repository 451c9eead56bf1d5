import { useSyncExternalStore } from 'react';

function subscribeToOnline(onChange) {
  window.addEventListener('online', onChange);
  window.addEventListener('offline', onChange);
  return () => {
    window.removeEventListener('online', onChange);
    window.removeEventListener('offline', onChange);
  };
}

export const Signal = () => {
  const isOnline = useSyncExternalStore(
    subscribeToOnline,
    () => navigator.onLine,
    () => true,
  );
  return <p>{isOnline ? 'Connected' : 'No signal'}</p>;
};
