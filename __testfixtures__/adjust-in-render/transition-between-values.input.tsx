import { useEffect, useRef, useState } from 'react';

export function Editor({ mode }: { mode: 'form' | 'json' }) {
  const [error, setError] = useState('');
  const previousMode = useRef(mode);

  useEffect(() => {
    if (previousMode.current === 'form' && mode === 'json') setError('');
    previousMode.current = mode;
  }, [mode]);

  return <button onClick={() => setError('Invalid')}>{error}</button>;
}
