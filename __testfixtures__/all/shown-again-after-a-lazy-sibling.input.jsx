import { useState, useLayoutEffect, Suspense, lazy } from 'react';
const Slow = lazy(() => new Promise((r) => setTimeout(() => r({ default: () => <b>x</b> }), 100)));
function Search({ scope }) {
  const [q, setQ] = useState('');
  useLayoutEffect(() => {
    setQ('');
  }, [scope]);
  return <input id="q" value={q} onChange={(e) => setQ(e.target.value)} />;
}
export default function App({ scope, more }) {
  return (
    <Suspense fallback="...">
      <Search scope={scope} />
      {more && <Slow />}
    </Suspense>
  );
}
