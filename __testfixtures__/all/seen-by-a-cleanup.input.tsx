import { useState, useEffect, useRef } from 'react';
declare const record: (...args: unknown[]) => void;
export default function App({ id }: { id: number }) {
  const [draft, setDraft] = useState('');
  const latest = useRef(draft);
  latest.current = draft;
  useEffect(() => {
    setDraft('');
    return () => {
      record('save', id, latest.current);
    };
  }, [id]);
  return (
    <button id="e" onClick={() => setDraft(draft + 'x')}>
      {draft}
    </button>
  );
}
