import { useState } from 'react';

function Slider(props) {
  return <input {...props} onChange={(event) => props.setLevel(event.target.value)} />;
}

export function Mixer() {
  const [level, setLevel] = useState('3');
  return <Slider value={level} setLevel={(level) => setLevel(level)} />;
}
