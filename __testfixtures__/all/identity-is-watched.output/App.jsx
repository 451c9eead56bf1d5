import { useState, useMemo } from 'react';
const App = ({ id, n }) => {
  const tags = useMemo(() => [id], [id, n]);
  const [sel, setSel] = useState(tags[0] ?? 'none');
  const [prevTags, setPrevTags] = useState(tags);
  if (tags !== prevTags) {
    setPrevTags(tags);
    setSel(tags[0] ?? 'none');
  }
  return (
    <button id="b" onClick={() => setSel('me')}>
      {sel}
    </button>
  );
};

export default App;
