import { useState, useEffect } from 'react';
const Announce = ({ children, tone = 'status' }) => <div role={tone}>{children}</div>;
export default function App({ hits }) {
  const [message, setMessage] = useState('');
  useEffect(() => {
    setMessage(`${hits} results`);
  }, [hits]);
  return <Announce>{message}</Announce>;
}
