import { useCallback, useState } from 'react';

// Passing `null` compiles here, but would not beside the state.
const Eraser = ({ onTitleChange }: { onTitleChange: Function }) => (
  <button onClick={() => onTitleChange(null)}>Erase</button>
);

export function Slide() {
  const [title, setTitle] = useState('Welcome');
  const handleTitleChange = useCallback<typeof setTitle>(
    (title) => setTitle(title),
    []
  );
  return (
    <h1>
      {title}
      <Eraser onTitleChange={handleTitleChange} />
    </h1>
  );
}
