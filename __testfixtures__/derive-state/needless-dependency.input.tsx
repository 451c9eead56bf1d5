import { useEffect, useState } from 'react';

export function Tags({ text, theme }: { text: string; theme: string }) {
  const [tags, setTags] = useState<string[]>([]);
  useEffect(() => setTags(text.split(' ')), [text, theme]);
  return <p className={theme}>{tags.length}</p>;
}
