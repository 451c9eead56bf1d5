import { useEffect, useState } from 'react';

export function Dial({ value }: { value?: number }) {
  const [innerLevel, setInnerLevel] = useState(0);
  useEffect(() => {
    if (value !== undefined) setInnerLevel(value);
  }, [value]);
  return <button onClick={() => setInnerLevel(innerLevel + 1)}>{innerLevel}</button>;
}
