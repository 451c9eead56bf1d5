import { useCallback, useSyncExternalStore } from 'react';

export const Tank = ({ gauge }) => {
  const subscribe = useCallback((onChange) => {
    // The gauge keeps no history.
    return gauge.subscribe(onChange);
  }, [gauge]);
  const level = useSyncExternalStore(
    subscribe,
    () => gauge.value,
    () => gauge.value,
  );
  return <p>{level}</p>;
};
