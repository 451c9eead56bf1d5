import { useEffect, useState } from 'react';

export const Ballot = ({ onCast }: { onCast: () => void }) => {
  const [isCast, setIsCast] = useState(false);

  // Tell the returning officer.
  useEffect(() => {
    if (isCast) onCast();
  }, [isCast, onCast]);

  const cast = (event: { preventDefault(): void }) => {
    event.preventDefault();
    setIsCast(true);
  };

  return <button onClick={cast}>{isCast ? 'Thank you' : 'Vote'}</button>;
};
