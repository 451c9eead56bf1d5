import { useState } from 'react';

export function Lid({ isShut, hasLevel }) {
  const [label, setLabel] = useState('');
  const [prevIsShut, setPrevIsShut] = useState(isShut);
  if (isShut !== prevIsShut) {
    setPrevIsShut(isShut);
    if (!isShut) setLabel('');
  }

  // Nothing but its name says that this one is no number.
  const [mark, setMark] = useState('');
  const [prevHasLevel, setPrevHasLevel] = useState(hasLevel);
  if (!Object.is(hasLevel, prevHasLevel)) {
    setPrevHasLevel(hasLevel);
    setMark('');
  }

  return (
    <>
      <input value={label} onChange={(event) => setLabel(event.target.value)} />
      <input value={mark} onChange={(event) => setMark(event.target.value)} />
    </>
  );
}
