import { useMemo } from 'react';

export function Roster({ team }: { team?: { players: string[] } }) {
  const names = useMemo<string[]>(() => {
    if (!team) return [];
    const sorted = [...team.players].sort();
    return sorted.length > 10 ? sorted.slice(0, 10) : sorted;
  }, [team]);

  return <p>{names.join()}</p>;
}
