import { useState } from 'react';

export function Playlist({ songs }: { songs: { title: string }[] }) {
  const [track, setTrack] = useState(0);
  const [shownSongs, setShownSongs] = useState(songs);
  if (songs !== shownSongs) {
    setShownSongs(songs);
    setTrack(0);
  }

  const [warning, setWarning] = useState(track >= songs.length ? 'No such track' : '');
  const [prevTrack, setPrevTrack] = useState(track);
  if (songs !== shownSongs || track !== prevTrack) {
    setPrevTrack(track);
    if (track >= songs.length) setWarning('No such track');
  }

  return <button onClick={() => setTrack(1)} onBlur={() => setWarning('')}>{warning}</button>;
}
