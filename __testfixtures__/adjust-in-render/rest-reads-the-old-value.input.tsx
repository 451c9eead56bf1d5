import { useEffect, useState } from 'react';

export function Note({ id, onSave }: { id: string; onSave: (text: string) => void }) {
  const [text, setText] = useState('');

  useEffect(() => {
    console.log('leaving with', text);
    setText('');
  }, [id]);

  return <input value={text} onBlur={() => onSave(text)} onChange={(event) => setText(event.target.value)} />;
}
