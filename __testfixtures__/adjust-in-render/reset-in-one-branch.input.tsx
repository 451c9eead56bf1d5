import { useEffect, useState } from 'react';

export function Dialog({ isOpen }: { isOpen: boolean }) {
  const [name, setName] = useState('');

  useEffect(() => {
    if (!isOpen) {
      setName('');
    } else {
      console.log('opened');
    }
  }, [isOpen]);

  return <input value={name} onChange={(event) => setName(event.target.value)} />;
}
