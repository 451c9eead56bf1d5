import { useState } from 'react';

const Toolbar = ({ onClearTags, onClearError }) => (
  <div>
    <button onClick={onClearTags}>No tags</button>
    <button onClick={onClearError}>Dismiss</button>
  </div>
);

export const Editor = () => {
  const [tags, setTags] = useState(['draft']);
  const [error, setError] = useState('Not saved');
  return (
    <section>
      {tags} {error}
      <Toolbar onClearTags={() => setTags([])} onClearError={() => setError(null)} />
    </section>
  );
};
