import { useState } from 'react';

export function Switch({ onToggle }: { onToggle: () => void }) {
  return <button onClick={onToggle}>Flip</button>;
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
      <Switch onToggle={() => setOn((prev) => !prev)} />
    </div>
  );
}
