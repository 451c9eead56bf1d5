import { useEffect, useRef, useState } from 'react';

function useSpokenText(ref) {
  useEffect(() => {
    document.title = ref.current.textContent;
  }, [ref]);
}

export default function Badge({ items }) {
  const [count, setCount] = useState(0);
  useEffect(() => {
    setCount(items.length);
  }, [items]);
  const badge = useRef(null);
  useSpokenText(badge);
  return <b ref={badge}>{count}</b>;
}
