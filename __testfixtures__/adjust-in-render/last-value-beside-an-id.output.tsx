import { useId, useState } from 'react';

export const Hints = ({ isReady, names }: { isReady: boolean; names: string[] }) => {
  const id = useId();
  const [hints, setHints] = useState<string[]>(isReady ? names : []);
  if (isReady && names !== hints) setHints(names);
  return <p title={id && 'Hints'}>{hints.join()}</p>;
};
