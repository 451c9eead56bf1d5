import { useMemo } from 'react';

export function Preview({ json }: { json: string }) {
  const keys = useMemo<string[]>(() => {
    try {
      return Object.keys(JSON.parse(json));
    } catch {
      console.warn('Not JSON');
      return [];
    }
  }, [json]);

  return <p>{keys.join()}</p>;
}
