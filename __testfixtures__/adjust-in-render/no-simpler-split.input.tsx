import { useEffect, useRef, useState } from 'react';

// The handler that opens the drawer can clear the note.
function Drawer() {
  const field = useRef<HTMLInputElement>(null);
  const [isOpen, setIsOpen] = useState(false);
  const [note, setNote] = useState('');
  useEffect(() => {
    setNote('');
    field.current?.focus();
  }, [isOpen]);
  return (
    <>
      <button onClick={() => setIsOpen(!isOpen)}>Drawer</button>
      <input ref={field} value={note} onChange={(event) => setNote(event.target.value)} />
    </>
  );
}

// The ref and the state are one copy, which a split would put in two places.
function Dial({ station }: { station: string }) {
  const saved = useRef(station);
  const [tuned, setTuned] = useState(station);
  useEffect(() => {
    saved.current = station;
    setTuned(station);
  }, [station]);
  return <button onClick={() => setTuned(`${saved.current}+`)}>{tuned}</button>;
}

// Too many tests to read in the middle of a render.
function Band({ station }: { station: string }) {
  const [band, setBand] = useState('');
  const [preset, setPreset] = useState<string>();
  useEffect(() => {
    if (preset === undefined) return;
    if (preset === 'a' || preset === 'b' || preset === 'c' || preset === 'd') setBand('AM');
    if (preset === 'x' || preset === 'y' || preset === 'z' || preset === 'w') setBand('FM');
  }, [preset]);
  return (
    <p>
      <button onClick={() => setPreset(station)}>Keep</button>
      <button onClick={() => setBand('')}>{band}</button>
    </p>
  );
}

export default function Radio({ station }: { station: string }) {
  return (
    <>
      <Drawer />
      <Dial station={station} />
      <Band station={station} />
    </>
  );
}
