import { useState } from 'react';
import { LOOK } from './look';

const Pill = ({ tone, onClear, onClearTag }) => (
  <button className={tone} onBlur={onClear} onClick={onClearTag}>
    Remove
  </button>
);

export function App() {
  const [tag, setTag] = useState('new');

  return <p>{tag && <Pill onClearTag={() => setTag('')} {...LOOK} />}</p>;
}
