import { useEffect } from 'react';

export function Channel({ name, onJoin }: { name: string; onJoin: (name: string) => void }) {
  // Channels are shown with their hash.
  const heading = `#${name}`;

  useEffect(() => {
    onJoin(name);
    return () => console.log('left', name);
  }, [name, onJoin]);

  return <h2>{heading}</h2>;
}
