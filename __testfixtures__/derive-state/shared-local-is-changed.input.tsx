import { useEffect, useState } from 'react';

export function Queue({ names }: { names: string[] }) {
  const [waiting, setWaiting] = useState<string[]>([]);
  const [hasNext, setHasNext] = useState(false);
  const [calls, setCalls] = useState(0);
  useEffect(() => {
    const rest = names.map((name) => name.trim());
    setWaiting(rest);
    setHasNext(rest.shift() !== undefined);
  }, [names]);

  return <button onClick={() => setCalls(calls + 1)}>{`${hasNext} ${waiting.join()}`}</button>;
}
