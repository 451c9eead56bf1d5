import { useSyncExternalStore } from 'react';

function subscribeToFocus(onChange) {
  window.addEventListener('focus', onChange);
  return () => window.removeEventListener('focus', onChange);
}

export const Tank = ({ name }) => {
  const level = useSyncExternalStore(
    subscribeToFocus,
    () => window.innerWidth,
    () => 0,
  );
  return <p title={name}>{level}</p>;
};
