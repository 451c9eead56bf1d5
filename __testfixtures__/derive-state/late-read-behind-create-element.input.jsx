import { createElement, useEffect, useRef, useState } from 'react';

function Last({ text }) {
  const last = useRef('none');
  useEffect(() => {
    last.current = text;
  }, [text]);
  return <i>{last.current}</i>;
}

export default function App({ name }) {
  const [label, setLabel] = useState('');
  useEffect(() => {
    setLabel(name.trim());
  }, [name]);
  return (
    <p>
      {label}
      {createElement(Last, { text: 'seen' })}
    </p>
  );
}
