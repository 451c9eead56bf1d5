import { useState, useEffect } from 'react';
const Width = () => <i>{window.innerWidth}</i>;
function Lazy({ active, render }) {
  const [seen, setSeen] = useState(false);
  useEffect(() => {
    if (active) setSeen(true);
  }, [active]);
  return <div>{seen && render()}</div>;
}
export default function App({ active }) {
  return <Lazy active={active} render={() => <Width />} />;
}
