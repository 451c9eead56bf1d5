import { useState, useEffect, Suspense, lazy, startTransition } from 'react';
const Reports = lazy(
  () => new Promise((r) => setTimeout(() => r({ default: () => <b>x</b> }), 100)),
);
export default function App() {
  const [path, setPath] = useState('/');
  const [isReports, setIsReports] = useState(false);
  useEffect(() => {
    setIsReports(path === '/reports');
  }, [path]);
  return (
    <div>
      <button id="b" onClick={() => startTransition(() => setPath('/reports'))}>
        {path}
      </button>
      <Suspense fallback="Loading">{isReports ? <Reports /> : <p>Home</p>}</Suspense>
    </div>
  );
}
