import { useReducer, useState } from 'react';

function withGuest(party, name) {
  party.guests.push(name);
  return { ...party };
}

export const Party = () => {
  const [party, invite] = useReducer(withGuest, { guests: ['Ada'] });
  const [seats, setSeats] = useState(party.guests.length);
  const [prevPartyGuests, setPrevPartyGuests] = useState(party.guests);
  if (party.guests !== prevPartyGuests) {
    setPrevPartyGuests(party.guests);
    setSeats(party.guests.length);
  }
  return <button onClick={() => invite('Bo')}>Invite ({seats})</button>;
};
