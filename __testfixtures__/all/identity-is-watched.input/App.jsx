import { useState, useEffect } from 'react';
export default function App({ id, n }) {
  const [tags, setTags] = useState([]);
  const [sel, setSel] = useState('');
  useEffect(() => {
    setTags([id]);
  }, [id, n]);
  useEffect(() => {
    setSel(tags[0] ?? 'none');
  }, [tags]);
  return (
    <button id="b" onClick={() => setSel('me')}>
      {sel}
    </button>
  );
}
