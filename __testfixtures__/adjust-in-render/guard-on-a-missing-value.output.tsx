import { useState } from 'react';

export const Verdict = ({ votes }: { votes?: number }) => {
  const [hasPassed, setHasPassed] = useState<boolean | null>(null);
  if (votes !== undefined && hasPassed === null) {
    if (votes > 10) {
      setHasPassed(true);
    } else {
      setHasPassed(false);
    }
  }
  return <p>{String(hasPassed)}</p>;
};
