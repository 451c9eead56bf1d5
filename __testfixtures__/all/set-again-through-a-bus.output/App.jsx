import { useState, useEffect } from 'react';
import { bus } from './bus';
const App = ({ path }) => {
  const [toast, setToast] = useState(null);
  useEffect(() => bus.on((message) => setToast(message)), []);
  useEffect(() => {
    bus.emit('Opened ' + path);
  }, [path]);
  const [prevPath, setPrevPath] = useState(path);
  if (!Object.is(path, prevPath)) {
    setPrevPath(path);
    setToast(null);
  }
  return <p>{toast}</p>;
};
export default App;
