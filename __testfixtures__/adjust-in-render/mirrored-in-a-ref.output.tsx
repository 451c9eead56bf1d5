import { useEffect, useRef, useState } from 'react';

export function Memo({ text, onSend }: { text: string; onSend: (draft: string) => void }) {
  const [draft, setDraft] = useState<string>(text);
  const latest = useRef('');
  latest.current = draft;

  useEffect(() => {
    onSend(latest.current);
  }, [onSend]);

  const [prevText, setPrevText] = useState(text);
  if (text !== prevText) {
    setPrevText(text);
    setDraft(text);
  }

  return <input value={draft} onChange={(event) => setDraft(event.target.value)} />;
}
