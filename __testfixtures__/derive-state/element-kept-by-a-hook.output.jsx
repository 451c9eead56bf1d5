import { useEffect, useRef } from 'react';

function useTitleFrom() {
  const source = useRef(null);
  useEffect(() => {
    document.title = source.current.textContent;
  }, []);
  return source;
}

export default function Tag({ name }) {
  const label = name.trim();
  const source = useTitleFrom();
  return <b ref={source}>{label}</b>;
}
