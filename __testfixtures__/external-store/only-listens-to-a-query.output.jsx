import { useCallback, useSyncExternalStore } from 'react';

const Sail = ({ query }) => {
  const subscribe = useCallback((onChange) => {
    const list = window.matchMedia(query);
    list.addEventListener('change', onChange);
    return () => list.removeEventListener('change', onChange);
  }, [query]);
  const isBroad = useSyncExternalStore(
    subscribe,
    () => window.matchMedia(query).matches,
  );
  return <p>{isBroad ? 'Mainsail' : 'Jib'}</p>;
};

export const Mast = ({ query }) => <div>{query && <Sail query={query} />}</div>;
