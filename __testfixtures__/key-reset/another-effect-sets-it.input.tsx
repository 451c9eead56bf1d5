import { useEffect, useState } from 'react';

function Seat({ id, preset }: { id: number; preset: string }) {
  const [guest, setGuest] = useState('');
  useEffect(() => {
    if (preset) setGuest(preset);
  }, [preset]);
  useEffect(() => setGuest(''), [id]);
  return <p onClick={() => setGuest('You')}>{`${id} ${guest}`}</p>;
}

export const Table = ({ id, preset }: { id: number; preset: string }) => (
  <Seat key={id} id={id} preset={preset} />
);
