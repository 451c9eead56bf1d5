import { useEffect, useState } from 'react';

export function Dialog({ isOpen }: { isOpen: boolean }) {
  const [name, setName] = useState('');

  const [prevIsOpen, setPrevIsOpen] = useState(isOpen);
  if (isOpen !== prevIsOpen) {
    setPrevIsOpen(isOpen);
    if (!isOpen) {
      setName('');
    }
  }

  useEffect(() => {
    if (isOpen) {
      console.log('opened');
    }
  }, [isOpen]);

  return <input value={name} onChange={(event) => setName(event.target.value)} />;
}
