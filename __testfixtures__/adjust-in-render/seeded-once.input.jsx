import { useEffect, useState } from 'react';

export default function Settings({ saved }) {
  const [draft, setDraft] = useState(null);
  useEffect(() => {
    if (saved && !draft) setDraft(saved);
  }, [saved, draft]);

  if (!draft) return <p>Loading</p>;
  return <input value={draft.name} onChange={(event) => setDraft({ name: event.target.value })} />;
}
