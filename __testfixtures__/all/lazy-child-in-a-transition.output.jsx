import { useState, Suspense, lazy, startTransition } from 'react';
const Reports = lazy(
  () => new Promise((r) => setTimeout(() => r({ default: () => <b>x</b> }), 100)),
);
const App = () => {
  const [path, setPath] = useState('/');
  const isReports = path === '/reports';
  return (
    <div>
      <button id="b" onClick={() => startTransition(() => setPath('/reports'))}>
        {path}
      </button>
      <Suspense fallback="Loading">{isReports ? <Reports /> : <p>Home</p>}</Suspense>
    </div>
  );
};

export default App;
