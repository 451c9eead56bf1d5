import { useEffect, useState } from 'react';

export function Order({ price }: { price: number }) {
  const [tax, setTax] = useState(0);
  const [note, setNote] = useState('');

  useEffect(() => {
    setTax(price / 5);
    setNote('');
  }, [price]);

  return <input title={String(tax)} value={note} onChange={(event) => setNote(event.target.value)} />;
}
