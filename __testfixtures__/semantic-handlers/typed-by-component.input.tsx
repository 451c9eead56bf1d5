import { useState, type ComponentProps } from 'react';

const Knob = ({ setGain }: { setGain: (gain: number) => void }) => (
  <button onClick={() => setGain(11)}>Louder</button>
);

const silence = ({ setGain }: ComponentProps<typeof Knob>) => setGain(0);

export default function Amplifier() {
  const [gain, setGain] = useState(3);

  return (
    <div title={`${gain}`}>
      <Knob setGain={setGain} />
      <button onClick={() => silence({ setGain })}>Mute</button>
    </div>
  );
}
