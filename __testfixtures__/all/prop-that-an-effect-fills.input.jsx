import { useState, useEffect } from 'react';
function Detail({ names, id }) {
  const [current, setCurrent] = useState(id);
  useEffect(() => {
    setCurrent(id);
  }, [id]);
  return <p>{names[current].toUpperCase()}</p>;
}
export default function App({ id }) {
  const [names, setNames] = useState({ a: 'ann' });
  useEffect(() => {
    record('open', id);
    setNames((all) => ({ ...all, [id]: 'user ' + id }));
  }, [id]);
  return <Detail names={names} id={id} />;
}
