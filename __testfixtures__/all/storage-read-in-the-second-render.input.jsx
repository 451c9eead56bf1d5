import { useState, useEffect } from 'react';
export default function App({ sku }) {
  const [label, setLabel] = useState('');
  useEffect(() => {
    setLabel('Item ' + sku);
  }, [sku]);
  useEffect(() => {
    localStorage.setItem('last', sku);
  }, [sku]);
  return (
    <p>
      {label} {sku !== 'a' && <Last />}
    </p>
  );
}
function Last() {
  return <i>{localStorage.getItem('last')}</i>;
}
