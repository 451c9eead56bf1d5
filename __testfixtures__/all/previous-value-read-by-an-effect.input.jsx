import { useEffect, useState } from 'react';
export default function App({ v }) {
  const [last, setLast] = useState(v);
  const [dir, setDir] = useState('flat');
  useEffect(() => {
    setDir(v > last ? 'up' : v < last ? 'down' : 'flat');
    setLast(v);
  }, [v]);
  return <p>{dir}</p>;
}
