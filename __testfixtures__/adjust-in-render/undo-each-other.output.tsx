import { useState } from 'react';

const EMPTY_TAGS: never[] = [];

export function Badge({ name, tags = EMPTY_TAGS }: { name: string; tags?: string[] }) {
  const [label, setLabel] = useState<string>(() => tags.join());

  if (label !== name) setLabel(name);

  const [prevTags, setPrevTags] = useState(tags);
  if (tags !== prevTags) {
    setPrevTags(tags);
    setLabel(tags.join());
  }

  return <p>{label}</p>;
}
