import { useEffect, useRef, useState } from 'react';

export default function Tag({ name }) {
  const [label, setLabel] = useState('');
  useEffect(() => {
    setLabel(name.trim());
  }, [name]);
  const nodes = useRef([]);
  useEffect(() => {
    document.title = nodes.current[0].textContent;
  }, []);
  return (
    <b
      ref={(node) => {
        nodes.current[0] = node;
      }}
    >
      {label}
    </b>
  );
}
