import { useState, useEffect } from 'react';
import { join } from './h';
export default function App({ id }) {
  const [msgs, setMsgs] = useState([]);
  useEffect(() => {
    setMsgs([]);
    return join(id, (m) => setMsgs((x) => [...x, m]));
  }, [id]);
  return <p>{msgs.join()}</p>;
}
