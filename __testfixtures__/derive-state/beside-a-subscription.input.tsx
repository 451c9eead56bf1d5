import { useEffect, useState } from 'react';

export function Channel({ name, onJoin }: { name: string; onJoin: (name: string) => void }) {
  const [heading, setHeading] = useState('');

  useEffect(() => {
    // Channels are shown with their hash.
    setHeading(`#${name}`);
    onJoin(name);
    return () => console.log('left', name);
  }, [name, onJoin]);

  return <h2>{heading}</h2>;
}
