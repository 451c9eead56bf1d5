import { useState } from 'react';

export function Editor({ mode }: { mode: 'form' | 'json' }) {
  const [error, setError] = useState('');
  const [prevMode, setPrevMode] = useState(mode);
  if (mode !== prevMode) {
    setPrevMode(mode);
    if (prevMode === 'form' && mode === 'json') setError('');
  }

  return <button onClick={() => setError('Invalid')}>{error}</button>;
}
