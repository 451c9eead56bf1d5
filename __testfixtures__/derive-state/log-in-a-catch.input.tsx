import { useEffect, useState } from 'react';

export function Preview({ json }: { json: string }) {
  const [keys, setKeys] = useState<string[]>([]);

  useEffect(() => {
    try {
      setKeys(Object.keys(JSON.parse(json)));
    } catch {
      console.warn('Not JSON');
      setKeys([]);
    }
  }, [json]);

  return <p>{keys.join()}</p>;
}
