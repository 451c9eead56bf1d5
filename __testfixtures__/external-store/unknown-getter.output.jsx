import { useSyncExternalStore } from 'react';
import { gauge } from './gauge';

function subscribeToLevel(onChange) {
  return gauge.subscribe(onChange);
}

export const Tank = () => {
  const level = useSyncExternalStore(
    subscribeToLevel,
    () => gauge.read(),
    () => 0,
  );
  return <p>{JSON.stringify(level)}</p>;
};
