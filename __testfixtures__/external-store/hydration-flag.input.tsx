import { useEffect, useReducer, useState } from 'react';

function Placeholder({ onShow }: { onShow: () => void }) {
  useEffect(() => {
    onShow();
  }, [onShow]);
  return <p>…</p>;
}

function Address({ onWait }: { onWait: () => void }) {
  const [isMounted, setIsMounted] = useState(false);

  // A server has no location.
  useEffect(() => setIsMounted(true), []);

  if (!isMounted) return <Placeholder onShow={onWait} />;
  return <p>{window.location.host}</p>;
}

function Language() {
  const [isServer, setIsServer] = useState(true);
  useEffect(() => {
    setIsServer(false);
    return () => setIsServer(true);
  }, []);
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
