import { lazy, Suspense } from 'react';
const L = lazy(() => Promise.resolve({ default: ({ t }) => <b>{t}</b> }));
const App = ({ id }) => {
  const t = id + '!';
  return <Suspense fallback="wait">{t && <L t={t} />}</Suspense>;
};

export default App;
