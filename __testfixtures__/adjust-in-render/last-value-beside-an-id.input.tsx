import { useEffect, useId, useState } from 'react';

export const Hints = ({ isReady, names }: { isReady: boolean; names: string[] }) => {
  const id = useId();
  const [hints, setHints] = useState<string[]>([]);
  useEffect(() => {
    if (isReady) setHints(names);
  }, [isReady, names]);
  return <p title={id && 'Hints'}>{hints.join()}</p>;
};
