import { useEffect, useState, type ReactNode } from 'react';

function Card({ word }: { word: string }) {
  const [guess, setGuess] = useState('');
  useEffect(() => setGuess(''), [word]);
  return <input title={word} value={guess} onChange={(event) => setGuess(event.target.value)} />;
}

function Shell({ path, children }: { path: string; children: ReactNode }) {
  const [wide, setWide] = useState(false);
  useEffect(() => setWide(false), [path]);
  return <div title={`${path} ${wide}`} onClick={() => setWide(true)}>{children}</div>;
}

function Star({ id }: { id: number }) {
  const [lit, setLit] = useState(false);
  useEffect(() => setLit(false), [id]);
  return <p onClick={() => setLit(true)}>{lit ? '★' : id}</p>;
}

function Like({ postId }: { postId: number }) {
  const [liked, setLiked] = useState(false);
  useEffect(() => setLiked(false), [postId]);
  return <p onClick={() => setLiked(true)}>{liked ? 'Liked' : 'Like'}</p>;
}

export function Plays({ trackId }: { trackId: string }) {
  const [plays, setPlays] = useState(0);
  useEffect(() => setPlays(0), [trackId]);
  return <p onClick={() => setPlays(plays + 1)}>{`${trackId} ${plays}`}</p>;
}

export const App = ({ word, path, id }: { word: string; path: string; id: number }) => (
  <Shell path={path}>
    <Card word={word} />
    <Like postId={id} />
    <header><Star id={id} /></header>
    <nav><Star id={id} /></nav>
    <aside><Star id={id} /></aside>
    <footer><Star id={id} /></footer>
  </Shell>
);
