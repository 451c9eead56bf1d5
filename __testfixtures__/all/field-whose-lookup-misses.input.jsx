import { useState, useEffect } from 'react';
export default function App({ id, notes }) {
  const [field, setField] = useState(String(id));
  useEffect(() => {
    setField(String(id));
  }, [id]);
  return <input id="n" value={notes[field]} onChange={() => {}} />;
}
