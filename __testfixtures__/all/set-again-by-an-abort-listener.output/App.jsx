import { useState, useEffect } from 'react';
import { upload } from './upload';
const App = ({ file }) => {
  const [message, setMessage] = useState('Starting');
  const [prevFile, setPrevFile] = useState(file);
  if (!Object.is(file, prevFile)) {
    setPrevFile(file);
    setMessage('Starting');
  }

  useEffect(() => {
    const controller = new AbortController();
    upload(file, { signal: controller.signal, onProgress: setMessage });
    return () => controller.abort();
  }, [file]);
  return <p>{message}</p>;
};
export default App;
