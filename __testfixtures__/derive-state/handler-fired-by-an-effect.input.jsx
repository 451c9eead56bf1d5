import { useEffect, useRef, useState } from 'react';

function Input({ onFocus }) {
  const input = useRef(null);
  useEffect(() => {
    input.current.focus();
  }, []);
  return <input ref={input} onFocus={onFocus} />;
}

export default function Rename({ name }) {
  const [label, setLabel] = useState('');
  useEffect(() => {
    setLabel(name.trim());
  }, [name]);
  const [before, setBefore] = useState('none');
  return (
    <p>
      {before}
      <Input onFocus={() => setBefore(label)} />
    </p>
  );
}
