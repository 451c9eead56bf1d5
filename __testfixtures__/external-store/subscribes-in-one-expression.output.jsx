import { useCallback, useSyncExternalStore } from 'react';

export const Tank = ({ gauge }) => {
  // The gauge keeps no history.
  const subscribe = useCallback(
    (onChange) => gauge.subscribe(onChange),
    [gauge],
  );
  const level = useSyncExternalStore(
    subscribe,
    () => gauge.value,
    () => gauge.value,
  );
  return <p>{level}</p>;
};
