import { useState, Suspense, lazy } from 'react';
const Slow = lazy(() => new Promise((r) => setTimeout(() => r({ default: () => <b>x</b> }), 100)));
const Search = ({ scope }) => {
  const [q, setQ] = useState('');
  const [prevScope, setPrevScope] = useState(scope);
  if (!Object.is(scope, prevScope)) {
    setPrevScope(scope);
    setQ('');
  }
  return <input id="q" value={q} onChange={(e) => setQ(e.target.value)} />;
};
const App = ({ scope, more }) => {
  return (
    <Suspense fallback="...">
      <Search scope={scope} />
      {more && <Slow />}
    </Suspense>
  );
};

export default App;
