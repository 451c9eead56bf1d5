import { useState, useEffect } from 'react';
import { upload } from './upload';
const App = ({ file }) => {
  const [message, setMessage] = useState('Starting');
  useEffect(() => {
    setMessage('Starting');
    const controller = new AbortController();
    upload(file, { signal: controller.signal, onProgress: setMessage });
    return () => controller.abort();
  }, [file]);
  return <p>{message}</p>;
};
export default App;
