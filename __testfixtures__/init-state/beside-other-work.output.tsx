import { useEffect, useState } from 'react';

export function Feed({ onOpen }: { onOpen: () => void }) {
  const [status] = useState('loading');
  useEffect(() => {
    onOpen();
  }, []);
  return <p>{status}</p>;
}
