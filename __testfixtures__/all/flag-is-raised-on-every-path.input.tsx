import { useEffect, useState } from 'react';

export const Notes = ({ saved }: { saved?: string }) => {
  const [isRestored, setIsRestored] = useState(false);
  const [text, setText] = useState('');
  useEffect(() => {
    if (!saved) {
      setIsRestored(true);
      return;
    }
    setText(saved);
    setIsRestored(true);
  }, [saved]);
  useEffect(() => {
    if (isRestored) localStorage.setItem('notes', text);
  }, [isRestored, text]);
  return <input value={text} onChange={(event) => setText(event.target.value)} />;
};
