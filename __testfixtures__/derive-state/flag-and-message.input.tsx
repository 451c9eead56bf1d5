import { useEffect, useState } from 'react';

export function Plate({ plate, taken }: { plate: string; taken: string[] }) {
  const [isTaken, setIsTaken] = useState(false);
  const [hint, setHint] = useState('');

  useEffect(() => {
    if (taken.includes(plate)) {
      setIsTaken(true);
      setHint('Choose another plate');
    } else {
      setIsTaken(false);
      setHint('');
    }
  }, [plate, taken]);

  return <output aria-invalid={isTaken}>{hint}</output>;
}
