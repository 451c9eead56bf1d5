import { useState, useEffect } from 'react';
function Banner({ text }) {
  useEffect(() => {
    window.dispatchEvent(new CustomEvent('toast', { detail: text }));
  }, [text]);
  return null;
}
function Quota({ used }) {
  const [full, setFull] = useState(false);
  useEffect(() => {
    setFull(used > 90);
  }, [used]);
  return full ? <Banner text="Nearly full" /> : null;
}
export default function App({ used }) {
  const [toast, setToast] = useState('');
  useEffect(() => {
    const show = (e) => setToast(e.detail);
    window.addEventListener('toast', show);
    return () => window.removeEventListener('toast', show);
  }, []);
  return (
    <p>
      {toast}
      <Quota used={used} />
    </p>
  );
}
