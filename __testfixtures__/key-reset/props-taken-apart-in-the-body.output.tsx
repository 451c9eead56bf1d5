import { useState } from 'react';

type Props = { album: { id: number; title: string } };

function Sleeve(props: Props) {
  const { album } = props;
  const { id } = album;
  const [flipped, setFlipped] = useState(false);
  return <p onClick={() => setFlipped(true)}>{flipped ? id : album.title}</p>;
}

export const Player = ({ album }: Props) => <Sleeve key={album.id} album={album} />;
