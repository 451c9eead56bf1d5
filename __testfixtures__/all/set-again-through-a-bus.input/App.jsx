import { useState, useEffect } from 'react';
import { bus } from './bus';
const App = ({ path }) => {
  const [toast, setToast] = useState(null);
  useEffect(() => bus.on((message) => setToast(message)), []);
  useEffect(() => {
    bus.emit('Opened ' + path);
  }, [path]);
  useEffect(() => {
    setToast(null);
  }, [path]);
  return <p>{toast}</p>;
};
export default App;
