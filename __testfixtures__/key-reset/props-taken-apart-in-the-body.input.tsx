import { useEffect, useState } from 'react';

type Props = { album: { id: number; title: string } };

function Sleeve(props: Props) {
  const { album } = props;
  const { id } = album;
  const [flipped, setFlipped] = useState(false);
  useEffect(() => setFlipped(false), [id]);
  return <p onClick={() => setFlipped(true)}>{flipped ? id : album.title}</p>;
}

export const Player = ({ album }: Props) => <Sleeve album={album} />;
