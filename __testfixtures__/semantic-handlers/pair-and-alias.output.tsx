import { memo, useCallback, useState } from 'react';

export const Dial = memo(({ onTurn }: { onTurn: (to: number) => void }) => (
  <button onClick={() => onTurn(7)}>Turn</button>
));

export default function Radio() {
  const band = useState(1);
  const [volume, setVolume] = useState(2);
  const turnUp = setVolume;
  const handleChange = useCallback<typeof band[1]>(
    (value) => band[1](value),
    []
  );
  const handleVolumeChange = useCallback<typeof turnUp>(
    (value) => turnUp(value),
    [turnUp]
  );
  return (
    <div title={`${band[0]} ${volume}`}>
      <Dial onTurn={handleChange} />
      <Dial onTurn={handleVolumeChange} />
    </div>
  );
}
