import { useState } from 'react';

function ChapterContent({ text }: { slug: string; text: string }) {
  const [marked, setMarked] = useState(false);
  return (
    <div id="page" style={{ overflowY: 'auto' }} onClick={() => setMarked(true)}>
      {marked ? <mark>{text}</mark> : text}
    </div>
  );
}

export function Chapter(props: { slug: string; text: string }) {
  return <ChapterContent key={props.slug} {...props} />;
}
