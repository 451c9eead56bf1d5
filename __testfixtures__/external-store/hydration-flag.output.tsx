import { useEffect, useReducer, useSyncExternalStore } from 'react';

function Placeholder({ onShow }: { onShow: () => void }) {
  useEffect(() => {
    onShow();
  }, [onShow]);
  return <p>…</p>;
}

const subscribeToNothing = () => () => {};

function Address({ onWait }: { onWait: () => void }) {
  // A server has no location.
  const isMounted = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  );

  if (!isMounted) return <Placeholder onShow={onWait} />;
  return <p>{window.location.host}</p>;
}

function Language() {
  const isServer = useSyncExternalStore(
    subscribeToNothing,
    () => false,
    () => true,
  );
  return <p>{isServer ? 'en' : navigator.language}</p>;
}

export function Colophon({ isOpen }: { isOpen: boolean }) {
  const [waits, countWait] = useReducer((count: number) => count + 1, 0);
  return (
    <footer title={`Waited ${waits} times`}>
      <Language />
      <Address onWait={countWait} />
      {isOpen && <Address onWait={countWait} />}
    </footer>
  );
}
