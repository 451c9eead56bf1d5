import { useState, useEffect } from 'react';
const Warning = ({ children }) => <div className="warn">{children}</div>;
export default function App({ stock }) {
  const [low, setLow] = useState(false);
  useEffect(() => {
    setLow(stock < 5);
  }, [stock]);
  return <p>In stock {low && <Warning>Only {stock} left</Warning>}</p>;
}
