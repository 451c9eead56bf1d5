import { useState } from 'react';

export const Ballot = ({ onCast }: { onCast: () => void }) => {
  const [isCast, setIsCast] = useState(false);

  // Tell the returning officer.
  const handleCast = () => {
    setIsCast(true);
    onCast();
  };

  const cast = (event: { preventDefault(): void }) => {
    event.preventDefault();
    handleCast();
  };

  return <button onClick={cast}>{isCast ? 'Thank you' : 'Vote'}</button>;
};
