import { useCallback, useSyncExternalStore } from 'react';

function useMatches(query: string) {
  const subscribe = useCallback((onStoreChange: () => void) => {
    const list = window.matchMedia(query);
    list.addEventListener('change', onStoreChange);
    return () => list.removeEventListener('change', onStoreChange);
  }, [query]);
  const matches = useSyncExternalStore(
    subscribe,
    () => window.matchMedia(query).matches,
    () => false,
  );
  return matches;
}

export const Layout = ({ query }: { query: string }) => <p>{String(useMatches(query))}</p>;
