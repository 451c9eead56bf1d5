import { useEffect, useState } from 'react';

function Preview({ text }) {
  const [first] = useState(text);
  return <q>{first}</q>;
}

export default function Composer({ open }) {
  const [text, setText] = useState('');
  useEffect(() => {
    if (!open) setText('');
  }, [open]);

  if (!open) return null;
  return (
    <div>
      <input value={text} onChange={(event) => setText(event.target.value)} />
      <Preview text={text} />
    </div>
  );
}
