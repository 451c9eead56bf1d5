import { useEffect, useState } from 'react';

export function Thread({ id, onLoad }: { id: string; onLoad: (id: string) => void }) {
  const [reply, setReply] = useState('');

  const [prevId, setPrevId] = useState(id);
  if (id !== prevId) {
    setPrevId(id);
    if (id) {
      // A reply belongs to one thread.
      setReply('');
    }
  }

  useEffect(() => {
    if (!id) return;
    console.log('subscribe', id);
    return () => console.log('unsubscribe', id);
  }, [id]);

  return <input value={reply} onBlur={() => onLoad(id)} onChange={(event) => setReply(event.target.value)} />;
}
