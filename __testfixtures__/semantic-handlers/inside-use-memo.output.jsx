import { memo, useCallback, useMemo, useState } from 'react';

const Swatch = memo(({ onColourChange }) => <input onChange={(event) => onColourChange(event.target.value)} />);

export function Palette({ label }) {
  const [colour, setColour] = useState('teal');

  const handleColourChange = useCallback((colour) => setColour(colour), []);

  const first = useMemo(() => <Swatch onColourChange={handleColourChange} />, [handleColourChange]);
  const second = useMemo(() => <Swatch key={label} onColourChange={handleColourChange} />, [label, handleColourChange]);
  return (
    <div title={colour}>
      {first}
      {second}
    </div>
  );
}
