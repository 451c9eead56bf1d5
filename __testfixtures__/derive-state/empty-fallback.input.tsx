import { useEffect, useState } from 'react';

export function Tags({ tags, notes }: { tags?: string[]; notes?: string[] }) {
  const [shownTags, setShownTags] = useState<string[]>([]);
  useEffect(() => setShownTags(tags ?? []), [tags]);

  const [shownNotes, setShownNotes] = useState<string[]>([]);
  useEffect(() => setShownNotes(notes ?? []), [notes]);
  useEffect(() => {
    document.title = shownNotes.join();
  }, [shownNotes]);

  return <p>{shownTags.length > 0 && shownTags.join()}</p>;
}
