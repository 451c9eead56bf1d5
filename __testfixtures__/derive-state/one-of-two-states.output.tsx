import { useEffect, useState } from 'react';

export function Order({ price }: { price: number }) {
  const [note, setNote] = useState('');

  const tax = price / 5;
  useEffect(() => {
    setNote('');
  }, [price]);

  return <input title={String(tax)} value={note} onChange={(event) => setNote(event.target.value)} />;
}
