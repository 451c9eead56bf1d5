import { memo, useState } from 'react';

export const Dial = memo(({ onTurn }: { onTurn: (to: number) => void }) => (
  <button onClick={() => onTurn(7)}>Turn</button>
));

export default function Radio() {
  const band = useState(1);
  const [volume, setVolume] = useState(2);
  const turnUp = setVolume;
  return (
    <div title={`${band[0]} ${volume}`}>
      <Dial onTurn={band[1]} />
      <Dial onTurn={turnUp} />
    </div>
  );
}
