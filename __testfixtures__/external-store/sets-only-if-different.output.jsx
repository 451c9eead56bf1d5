import { useCallback, useSyncExternalStore } from 'react';

export const Menu = ({ query = '(min-width: 600px)' }) => {
  const subscribe = useCallback((onChange) => {
    const list = window.matchMedia(query);
    list.addEventListener('change', onChange);
    return () => list.removeEventListener('change', onChange);
  }, [query]);
  const isWide = useSyncExternalStore(
    subscribe,
    () => window.matchMedia(query).matches,
    () => false,
  );
  return <nav>{isWide ? 'Starters, mains, puddings' : 'Menu'}</nav>;
};
