import { useMemo } from 'react';

export function Shortcut({ letter }: { letter: string }) {
  const keys = useMemo(() => `${letter} on ${navigator.platform}`, [letter]);
  return <kbd>{keys}</kbd>;
}
