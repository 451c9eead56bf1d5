import { useState } from 'react';

export function Lookup({ code, country }) {
  const [text, setText] = useState('');
  const [prevCode, setPrevCode] = useState();
  if (!prevCode || !Object.is(code, prevCode.code)) {
    setPrevCode({ code });
    const nextCode = country.toUpperCase();
    setText(nextCode + nextCode.length);
  }
  return <input value={text} onChange={(event) => setText(event.target.value)} />;
}
