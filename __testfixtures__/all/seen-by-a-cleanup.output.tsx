import { useState, useEffect, useRef } from 'react';
declare const record: (...args: unknown[]) => void;
const App = ({ id }: { id: number }) => {
  const [draft, setDraft] = useState('');
  const latest = useRef(draft);
  latest.current = draft;
  const [prevId, setPrevId] = useState(id);
  if (!Object.is(id, prevId)) {
    setPrevId(id);
    setDraft('');
  }

  useEffect(() => {
    return () => {
      record('save', id, latest.current);
    };
  }, [id]);
  return (
    <button id="e" onClick={() => setDraft(draft + 'x')}>
      {draft}
    </button>
  );
};

export default App;
