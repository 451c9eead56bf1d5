import { useState, type ComponentProps } from 'react';

const Knob = ({ onGainChange }: { onGainChange: (gain: number) => void }) => (
  <button onClick={() => onGainChange(11)}>Louder</button>
);

const silence = ({ onGainChange }: ComponentProps<typeof Knob>) => onGainChange(0);

export default function Amplifier() {
  const [gain, setGain] = useState(3);

  return (
    <div title={`${gain}`}>
      <Knob onGainChange={(gain) => setGain(gain)} />
      <button onClick={() => silence({ onGainChange: (gain) => setGain(gain) })}>Mute</button>
    </div>
  );
}
