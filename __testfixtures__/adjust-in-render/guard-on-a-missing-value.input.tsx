import { useEffect, useState } from 'react';

export const Verdict = ({ votes }: { votes?: number }) => {
  const [hasPassed, setHasPassed] = useState<boolean | null>(null);
  useEffect(() => {
    if (votes === undefined || hasPassed !== null) return;
    if (votes > 10) {
      setHasPassed(true);
    } else {
      setHasPassed(false);
    }
  }, [votes, hasPassed]);
  return <p>{String(hasPassed)}</p>;
};
