import { memo, useMemo, useState } from 'react';

const Swatch = memo(({ setColour }) => <input onChange={(event) => setColour(event.target.value)} />);

export function Palette({ label }) {
  const [colour, setColour] = useState('teal');

  const first = useMemo(() => <Swatch setColour={setColour} />, []);
  const second = useMemo(() => <Swatch key={label} setColour={setColour} />, [label, setColour]);
  return (
    <div title={colour}>
      {first}
      {second}
    </div>
  );
}
