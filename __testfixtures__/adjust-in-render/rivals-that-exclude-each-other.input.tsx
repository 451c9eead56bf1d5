import { useEffect, useState } from 'react';

export const Rename = ({ isOpen, name }: { isOpen: boolean; name: string }) => {
  const [draft, setDraft] = useState('');
  useEffect(() => {
    if (isOpen) setDraft(name);
  }, [isOpen, name]);
  useEffect(() => {
    if (!isOpen) setDraft('');
  }, [isOpen]);
  return <input value={draft} onChange={(event) => setDraft(event.target.value)} />;
};
