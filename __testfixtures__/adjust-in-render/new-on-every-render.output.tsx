import { useEffect, useState } from 'react';

const EMPTY_TAGS: never[] = [];

export function Chips({ tags = EMPTY_TAGS, size }: { tags?: string[]; size: number }) {
  const [active, setActive] = useState(-1);
  const [hovered, setHovered] = useState(-1);
  const layout = { size };
  const [prevTags, setPrevTags] = useState(tags);
  if (tags !== prevTags) {
    setPrevTags(tags);
    setActive(-1);
  }
  useEffect(() => setHovered(-1), [layout]);
  return <button onClick={() => setActive(0)} onMouseOver={() => setHovered(0)}>{active}{hovered}</button>;
}
