import { useMemo } from 'react';

export function Tags({ text, theme }: { text: string; theme: string }) {
  const tags = useMemo<string[]>(() => text.split(' '), [text]);
  return <p className={theme}>{tags.length}</p>;
}
