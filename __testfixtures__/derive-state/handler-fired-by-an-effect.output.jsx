import { useEffect, useRef, useState } from 'react';

function Input({ onFocus }) {
  const input = useRef(null);
  useEffect(() => {
    input.current.focus();
  }, []);
  return <input ref={input} onFocus={onFocus} />;
}

export default function Rename({ name }) {
  const label = name.trim();
  const [before, setBefore] = useState('none');
  return (
    <p>
      {before}
      <Input onFocus={() => setBefore(label)} />
    </p>
  );
}
