import { useEffect, useState } from 'react';

const Width = () => <i>{window.innerWidth}</i>;

export const App = ({ columns }) => {
  const [isWide, setIsWide] = useState(false);
  useEffect(() => {
    setIsWide(columns > 2);
  }, [columns]);
  const hint = <Width />;
  return <div>{isWide ? hint : null}</div>;
};
