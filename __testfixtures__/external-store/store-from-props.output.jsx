import { useCallback, useSyncExternalStore } from 'react';

export const Tank = ({ gauge }) => {
  const subscribe = useCallback((onChange) => {
    const subscription = gauge.watch(onChange);
    return () => subscription.stop();
  }, [gauge]);
  const level = useSyncExternalStore(
    subscribe,
    () => gauge.value,
    () => 0,
  );
  return <p>{JSON.stringify(level)}</p>;
};
