import { useEffect, useRef } from 'react';

export default function Tag({ name }) {
  const label = name.trim();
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
