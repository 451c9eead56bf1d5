import { useMemo, useState } from 'react';

const Swatch = ({ onColourChange }) => <input onChange={(event) => onColourChange(event.target.value)} />;

export function Palette({ label }) {
  const [colour, setColour] = useState('teal');

  const first = useMemo(() => <Swatch onColourChange={(colour) => setColour(colour)} />, []);
  const second = useMemo(() => <Swatch key={label} onColourChange={(colour) => setColour(colour)} />, [label, setColour]);
  return (
    <div title={colour}>
      {first}
      {second}
    </div>
  );
}
