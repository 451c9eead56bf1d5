import { useEffect, useRef, useState } from 'react';

function useTitleFrom() {
  const source = useRef(null);
  useEffect(() => {
    document.title = source.current.textContent;
  }, []);
  return source;
}

export default function Tag({ name }) {
  const [label, setLabel] = useState('');
  useEffect(() => {
    setLabel(name.trim());
  }, [name]);
  const source = useTitleFrom();
  return <b ref={source}>{label}</b>;
}
