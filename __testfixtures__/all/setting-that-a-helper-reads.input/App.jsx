import { useState, useEffect } from 'react';
import { settings, money } from './money';
const Price = () => <b>{money(5)}</b>;
export default function App({ code }) {
  const [label, setLabel] = useState('');
  useEffect(() => {
    settings.currency = code;
    setLabel(`Prices in ${code}`);
  }, [code]);
  return (
    <p>
      {label}
      <Price />
    </p>
  );
}
