import { useState } from 'react';

export const Rename = ({ isOpen, name }: { isOpen: boolean; name: string }) => {
  const [draft, setDraft] = useState<string>(isOpen ? name : '');
  const [prevIsOpen, setPrevIsOpen] = useState(isOpen);
  const [prevName, setPrevName] = useState(name);
  if (isOpen !== prevIsOpen || name !== prevName) {
    setPrevIsOpen(isOpen);
    setPrevName(name);
    if (isOpen) setDraft(name);
  }
  if (isOpen !== prevIsOpen) {
    if (!isOpen) setDraft('');
  }
  return <input value={draft} onChange={(event) => setDraft(event.target.value)} />;
};
