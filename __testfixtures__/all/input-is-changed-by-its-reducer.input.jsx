import { useEffect, useReducer, useState } from 'react';

function withGuest(party, name) {
  party.guests.push(name);
  return { ...party };
}

export const Party = () => {
  const [party, invite] = useReducer(withGuest, { guests: ['Ada'] });
  const [seats, setSeats] = useState(0);
  useEffect(() => {
    setSeats(party.guests.length);
  }, [party.guests]);
  return <button onClick={() => invite('Bo')}>Invite ({seats})</button>;
};
