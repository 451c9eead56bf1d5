import { useEffect, useState } from 'react';

export function Estimate({ point }: { point?: { value?: string } }) {
  const [draft, setDraft] = useState<string>();
  useEffect(() => {
    if (draft === undefined && point) setDraft(point.value || '');
  }, [draft, point]);

  return <input value={draft ?? ''} onChange={(event) => setDraft(event.target.value)} />;
}
