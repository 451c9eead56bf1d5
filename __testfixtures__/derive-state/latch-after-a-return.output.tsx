import { useMemo } from 'react';

export function Roster({ team }: { team?: { players: string[] } }) {
  const names = useMemo<string[]>(() => {
    if (!team) return [];
    const sorted = [...team.players].sort();
    if (sorted.length > 10) {
      return sorted.slice(0, 10);
    } else {
      return sorted;
    }
  }, [team]);

  return <p>{names.join()}</p>;
}
