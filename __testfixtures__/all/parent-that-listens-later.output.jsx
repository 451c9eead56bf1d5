import { useState, useEffect } from 'react';
const Banner = ({ text }) => {
  useEffect(() => {
    window.dispatchEvent(new CustomEvent('toast', { detail: text }));
  }, [text]);
  return null;
};
const Quota = ({ used }) => {
  const full = used > 90;
  return full ? <Banner text="Nearly full" /> : null;
};
const App = ({ used }) => {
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
};

export default App;
