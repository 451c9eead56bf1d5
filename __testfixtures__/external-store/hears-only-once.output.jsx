import { useSyncExternalStore } from 'react';

function subscribeToWidth(onChange) {
  window.addEventListener('resize', onChange, { once: true });
  return () => window.removeEventListener('resize', onChange);
}

export const Blind = () => {
  const width = useSyncExternalStore(
    subscribeToWidth,
    () => window.innerWidth,
    () => 0,
  );
  return <hr style={{ width }} />;
};
