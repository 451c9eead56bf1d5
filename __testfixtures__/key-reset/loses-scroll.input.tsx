import { useEffect, useState } from 'react';

export function Chapter({ slug, text }: { slug: string; text: string }) {
  const [marked, setMarked] = useState(false);
  useEffect(() => {
    setMarked(false);
  }, [slug]);
  return (
    <div id="page" style={{ overflowY: 'auto' }} onClick={() => setMarked(true)}>
      {marked ? <mark>{text}</mark> : text}
    </div>
  );
}
