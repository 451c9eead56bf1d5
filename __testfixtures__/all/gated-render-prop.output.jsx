import { useState } from 'react';
const Width = () => <i>{window.innerWidth}</i>;
const Lazy = ({ active, render }) => {
  const [seen, setSeen] = useState(false);
  if (active && !seen) setSeen(true);
  return <div>{seen && render()}</div>;
};
const App = ({ active }) => {
  return <Lazy active={active} render={() => <Width />} />;
};

export default App;
