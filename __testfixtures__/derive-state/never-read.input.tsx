import { useEffect, useState } from 'react';

export function Badge({ count }: { count: number }) {
  const [isMany, setIsMany] = useState(false);
  useEffect(() => setIsMany(count > 9), [count]);
  return <b>{count}</b>;
}
