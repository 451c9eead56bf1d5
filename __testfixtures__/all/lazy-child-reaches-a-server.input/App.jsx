import { useState, useEffect, lazy, Suspense } from 'react';
const L = lazy(() => Promise.resolve({ default: ({ t }) => <b>{t}</b> }));
export default function App({ id }) {
  const [t, setT] = useState('');
  useEffect(() => {
    setT(id + '!');
  }, [id]);
  return <Suspense fallback="wait">{t && <L t={t} />}</Suspense>;
}
