import { useEffect, useState } from 'react';

export function Postcard() {
  const [text, setText] = useState('');
  const [length, setLength] = useState(0);
  useEffect(() => setLength(text.length), [text]);

  const write = (next: string) => {
    setText(next);
    setLength(next.length);
  };
  const clear = () => {
    setText('');
    setLength(0);
  };
  return (
    <p>
      <input value={text} onChange={(event) => write(event.target.value)} />
      <button onClick={clear}>Clear</button>
      {length}
    </p>
  );
}

// The text may be put back at once, and then the length stays 0.
function Draft({ saved }: { saved: string }) {
  const [text, setText] = useState(saved);
  const [length, setLength] = useState(0);
  useEffect(() => setLength(text.length), [text]);

  const clear = () => {
    setText('');
    setLength(0);
  };
  const restore = () => {
    clear();
    setText(saved);
  };
  return <button onClick={restore}>{length}</button>;
}

// The handler's rule is another one.
function Signature() {
  const [text, setText] = useState('');
  const [length, setLength] = useState(0);
  useEffect(() => setLength(text.length), [text]);

  const write = (next: string) => {
    setText(next);
    setLength(next.trim().length);
  };
  return <input title={`${length}`} onChange={(event) => write(event.target.value)} />;
}

export default function Desk({ saved }: { saved: string }) {
  return (
    <>
      <Postcard />
      <Draft saved={saved} />
      <Signature />
    </>
  );
}
