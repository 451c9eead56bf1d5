import { useEffect } from 'react';
import { settings, money } from './money';
const Price = () => <b>{money(5)}</b>;
const App = ({ code }) => {
  const label = `Prices in ${code}`;
  useEffect(() => {
    settings.currency = code;
  }, [code]);
  return (
    <p>
      {label}
      <Price />
    </p>
  );
};

export default App;
