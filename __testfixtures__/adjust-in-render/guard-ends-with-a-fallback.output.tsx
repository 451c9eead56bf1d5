import { useState } from 'react';

export function Estimate({ point }: { point?: { value?: string } }) {
  const [draft, setDraft] = useState<string>();
  if (draft === undefined && point) setDraft(point.value || '');

  return <input value={draft ?? ''} onChange={(event) => setDraft(event.target.value)} />;
}
