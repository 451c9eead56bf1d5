import { useState, useEffect, useLayoutEffect, useRef } from 'react';
declare const record: (...args: unknown[]) => void;
const useLatest = <T,>(value: T) => {
  const ref = useRef(value);
  useLayoutEffect(() => {
    ref.current = value;
  });
  return ref;
};
const App = ({ id }: { id: number }) => {
  const [draft, setDraft] = useState('');
  const latest = useLatest(draft);
  useEffect(() => () => record('save', id, latest.current), [id, latest]);
  useEffect(() => {
    setDraft('');
  }, [id]);
  return (
    <button id="e" onClick={() => setDraft(draft + 'x')}>
      {draft}
    </button>
  );
};
export default App;
