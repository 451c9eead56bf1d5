import { useEffect, useState } from 'react';

export function Note({ id, onSave }: { id: string; onSave: (text: string) => void }) {
  const [text, setText] = useState('');

  const [prevId, setPrevId] = useState(id);
  if (id !== prevId) {
    setPrevId(id);
    setText('');
  }

  useEffect(() => {
    console.log('leaving with', text);
  }, [id]);

  return <input value={text} onBlur={() => onSave(text)} onChange={(event) => setText(event.target.value)} />;
}
