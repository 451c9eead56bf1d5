import { useEffect, useState } from 'react';

export function Address() {
  const [isMounted, setIsMounted] = useState(false);
  useEffect(() => setIsMounted(true), []);
  return <p>{isMounted && window.location.host}</p>;
}
