import { useState } from 'react';

export function Player({ track, volume }: { track: string; volume: number }) {
  const [position, setPosition] = useState(0);
  const [prevTrack, setPrevTrack] = useState(track);
  if (track !== prevTrack) {
    setPrevTrack(track);
    setPosition(volume > 0 ? 1 : 0);
  }

  return <button onClick={() => setPosition(position + 10)}>{position}</button>;
}
