import { useEffect, useState } from 'react';

export function Shortcut({ letter }: { letter: string }) {
  const [keys, setKeys] = useState('');
  useEffect(() => setKeys(`${letter} on ${navigator.platform}`), [letter]);
  return <kbd>{keys}</kbd>;
}
