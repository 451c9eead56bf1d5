import { useState } from 'react';

function Preview({ text }) {
  const [first] = useState(text);
  return <q>{first}</q>;
}

export default function Composer({ open }) {
  const [text, setText] = useState('');
  const [prevOpen, setPrevOpen] = useState(open);
  if (!Object.is(open, prevOpen)) {
    setPrevOpen(open);
    if (!open) setText('');
  }

  if (!open) return null;
  return (
    <div>
      <input value={text} onChange={(event) => setText(event.target.value)} />
      <Preview text={text} />
    </div>
  );
}
