import { createElement, useEffect, useRef } from 'react';

function Last({ text }) {
  const last = useRef('none');
  useEffect(() => {
    last.current = text;
  }, [text]);
  return <i>{last.current}</i>;
}

export default function App({ name }) {
  const label = name.trim();
  return (
    <p>
      {label}
      {createElement(Last, { text: 'seen' })}
    </p>
  );
}
