import { useEffect, useState } from 'react';

export function Room({ id, onLeave }: { id: string; onLeave: () => void }) {
  const [draft, setDraft] = useState('');
  const [key, setKey] = useState(0);
  const [isTyping, setIsTyping] = useState(false);

  const [prevId, setPrevId] = useState(id);
  if (id !== prevId) {
    setPrevId(id);
    setDraft('');
    setIsTyping(false);
  }

  useEffect(() => {
    onLeave();
  }, [id]);
  useEffect(() => setKey(Math.random()), [id]);
  useEffect(() => {
    return () => console.log('left', id);
  }, [id]);

  return <input key={key} data-typing={isTyping} value={draft} onChange={(event) => setDraft(event.target.value)} />;
}
