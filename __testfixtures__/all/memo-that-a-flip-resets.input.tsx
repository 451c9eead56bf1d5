import { useEffect, useMemo, useState } from 'react';
const Stamp = ({ text }: { text: string }) => {
  const first = useMemo(() => text, []);
  return <i>{first}</i>;
};
export const App = ({ term }: { term: string }) => {
  const [draft, setDraft] = useState(term);
  useEffect(() => {
    setDraft(term);
  }, [term]);
  return (
    <div>
      <button id="edit" onClick={() => setDraft('mine')} />
      <p>{draft}</p>
      {draft.length === term.length ? <Stamp text={term} /> : <hr />}
    </div>
  );
};
