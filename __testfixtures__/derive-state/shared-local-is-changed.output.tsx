import { useMemo, useState } from 'react';

export function Queue({ names }: { names: string[] }) {
  const [calls, setCalls] = useState(0);
  const { waiting, hasNext } = useMemo<{ waiting: string[]; hasNext: boolean }>(() => {
    const rest = names.map((name) => name.trim());
    return { waiting: rest, hasNext: rest.shift() !== undefined };
  }, [names]);

  return <button onClick={() => setCalls(calls + 1)}>{`${hasNext} ${waiting.join()}`}</button>;
}
