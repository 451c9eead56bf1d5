import { useEffect } from 'react';
const App = ({ sku }) => {
  const label = 'Item ' + sku;
  useEffect(() => {
    localStorage.setItem('last', sku);
  }, [sku]);
  return (
    <p>
      {label} {sku !== 'a' && <Last />}
    </p>
  );
};

export default App;
const Last = () => {
  return <i>{localStorage.getItem('last')}</i>;
};
