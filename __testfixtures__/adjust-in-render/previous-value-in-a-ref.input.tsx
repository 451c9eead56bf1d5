import { useEffect, useRef, useState } from 'react';

export function Player({ track, volume }: { track: string; volume: number }) {
  const [position, setPosition] = useState(0);
  const lastTrack = useRef(track);

  useEffect(() => {
    if (lastTrack.current === track) return;
    lastTrack.current = track;
    setPosition(volume > 0 ? 1 : 0);
  }, [track, volume]);

  return <button onClick={() => setPosition(position + 10)}>{position}</button>;
}
