import { useEffect, useRef, useState } from 'react';

// The reset and the answer to the parent are one action.
function Rename({ isNew, onShown }: { isNew: boolean; onShown: () => void }) {
  const [draft, setDraft] = useState('');
  useEffect(() => {
    if (isNew) {
      setDraft('');
      onShown();
    }
  }, [isNew, onShown]);
  return <input value={draft} onChange={(event) => setDraft(event.target.value)} />;
}

// The timer's own flag would stay behind.
function Hint({ topic }: { topic: string }) {
  const [isOpen, setIsOpen] = useState(false);
  const [hasWaited, setHasWaited] = useState(false);
  useEffect(() => {
    setIsOpen(false);
    setHasWaited(false);
    const timer = setTimeout(() => setHasWaited(true), 500);
    return () => clearTimeout(timer);
  }, [topic]);
  return <button onClick={() => setIsOpen(true)}>{`${isOpen} ${hasWaited}`}</button>;
}

// A plain guard may stand twice, around work on an element.
function Search({ isOpen }: { isOpen: boolean }) {
  const field = useRef<HTMLInputElement>(null);
  const [query, setQuery] = useState('');
  useEffect(() => {
    if (isOpen) {
      setQuery('');
      field.current?.focus();
    }
  }, [isOpen]);
  return <input ref={field} value={query} onChange={(event) => setQuery(event.target.value)} />;
}

export default function Panel(props: { isOpen: boolean; topic: string; onShown: () => void }) {
  return (
    <>
      <Rename isNew={props.isOpen} onShown={props.onShown} />
      <Hint topic={props.topic} />
      <Search isOpen={props.isOpen} />
    </>
  );
}
