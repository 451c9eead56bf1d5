import { useState, type Dispatch, type SetStateAction } from 'react';

export function Switch({ onChange }: { onChange: Dispatch<SetStateAction<boolean>> }) {
  return <button onClick={() => onChange((on) => !on)}>Flip</button>;
}

export function Reset({ onReset }: { onReset: (on: boolean) => void }) {
  return <button onClick={() => onReset(false)}>Off</button>;
}

export default function Lamp() {
  const [on, setOn] = useState(false);

  return (
    <div>
      {on ? 'lit' : 'dark'}
      <Reset onReset={(on) => setOn(on)} />
      <Switch onChange={(on) => setOn(on)} />
    </div>
  );
}
