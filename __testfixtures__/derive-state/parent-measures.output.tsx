import { useEffect, useRef } from 'react';

function Headline({ words }: { words: string }) {
  const loud = words.toUpperCase();
  return <h1>{loud}</h1>;
}

export default function Page({ words }: { words: string }) {
  const header = useRef<HTMLElement>(null);
  useEffect(() => {
    document.title = header.current?.textContent ?? '';
  }, [words]);
  return <header ref={header}><Headline words={words} /></header>;
}
