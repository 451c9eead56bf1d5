import { useSyncExternalStore } from 'react';

function subscribeToResize(onChange) {
  window.addEventListener('resize', onChange, { once: true });
  return () => window.removeEventListener('resize', onChange);
}

export const Blind = () => {
  const width = useSyncExternalStore(
    subscribeToResize,
    () => window.innerWidth,
    () => 0,
  );
  return <hr style={{ width }} />;
};
