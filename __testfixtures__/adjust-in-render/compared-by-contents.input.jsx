import { useEffect, useState } from 'react';

export const Range = ({ query }) => {
  const { range } = JSON.parse(query);
  const [draft, setDraft] = useState(range);
  useEffect(() => {
    if (JSON.stringify(range) !== JSON.stringify(draft)) setDraft(range);
  }, [range]);
  return <button onClick={() => setDraft({})}>{draft.from}</button>;
};
