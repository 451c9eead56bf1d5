import { useEffect, useState } from 'react';

export function Lid({ isShut, hasLevel }) {
  const [label, setLabel] = useState('');
  useEffect(() => {
    if (!isShut) setLabel('');
  }, [isShut]);

  // Nothing but its name says that this one is no number.
  const [mark, setMark] = useState('');
  useEffect(() => {
    setMark('');
  }, [hasLevel]);

  return (
    <>
      <input value={label} onChange={(event) => setLabel(event.target.value)} />
      <input value={mark} onChange={(event) => setMark(event.target.value)} />
    </>
  );
}
