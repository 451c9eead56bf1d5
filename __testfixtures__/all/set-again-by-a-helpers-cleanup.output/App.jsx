import { useState, useEffect } from 'react';
import { join } from './h';
const App = ({ id }) => {
  const [msgs, setMsgs] = useState([]);
  const [prevId, setPrevId] = useState(id);
  if (!Object.is(id, prevId)) {
    setPrevId(id);
    setMsgs([]);
  }

  useEffect(() => {
    return join(id, (m) => setMsgs((x) => [...x, m]));
  }, [id]);
  return <p>{msgs.join()}</p>;
};

export default App;
