import { useEffect, useMemo } from 'react';

export function Tags({ tags, notes }: { tags?: string[]; notes?: string[] }) {
  const shownTags: string[] = tags ?? [];

  const shownNotes = useMemo<string[]>(() => notes ?? [], [notes]);
  useEffect(() => {
    document.title = shownNotes.join();
  }, [shownNotes]);

  return <p>{shownTags.length > 0 && shownTags.join()}</p>;
}
