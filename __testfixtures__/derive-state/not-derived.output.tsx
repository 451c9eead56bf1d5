import { useEffect, useState } from 'react';

export function Mixed({ name, suffix, format }: { name: string; suffix: string; format: (text: string) => string }) {
  const [draft, setDraft] = useState('');
  const [trail, setTrail] = useState('');
  const [formatter, setFormatter] = useState(() => format);

  useEffect(() => setDraft(name), [name]);
  useEffect(() => setTrail((before) => before + name), [name]);
  const title = name + suffix;
  useEffect(() => setFormatter(() => format), [format]);

  return <input value={draft} title={title + trail + typeof formatter} onChange={(event) => setDraft(event.target.value)} />;
}
