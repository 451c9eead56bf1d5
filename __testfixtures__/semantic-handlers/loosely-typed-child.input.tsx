import { useState } from 'react';

// Passing `null` compiles here, but would not beside the state.
const Eraser = ({ setTitle }: { setTitle: Function }) => (
  <button onClick={() => setTitle(null)}>Erase</button>
);

export function Slide() {
  const [title, setTitle] = useState('Welcome');
  return (
    <h1>
      {title}
      <Eraser setTitle={setTitle} />
    </h1>
  );
}
