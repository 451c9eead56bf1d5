import { useState } from 'react';

export const Ballot = ({ onCast }: { onCast: () => void }) => {
  const [isCast, setIsCast] = useState(false);

  const cast = (event: { preventDefault(): void }) => {
    event.preventDefault();
    setIsCast(true);
    // Tell the returning officer.
    onCast();
  };

  return <button onClick={cast}>{isCast ? 'Thank you' : 'Vote'}</button>;
};
