import { useEffect, useRef } from 'react';

function useSpokenText(ref) {
  useEffect(() => {
    document.title = ref.current.textContent;
  }, [ref]);
}

export default function Badge({ items }) {
  const count = items.length;
  const badge = useRef(null);
  useSpokenText(badge);
  return <b ref={badge}>{count}</b>;
}
