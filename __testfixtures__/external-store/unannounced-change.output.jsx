import { useSyncExternalStore } from 'react';

function subscribeToLevel(onChange) {
  window.addEventListener('focus', onChange);
  return () => window.removeEventListener('focus', onChange);
}

export const Tank = ({ name }) => {
  const level = useSyncExternalStore(
    subscribeToLevel,
    () => window.innerWidth,
    () => 0,
  );
  return <p title={name}>{level}</p>;
};
