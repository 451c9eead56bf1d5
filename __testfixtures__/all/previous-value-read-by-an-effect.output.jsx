import { useEffect, useState } from 'react';
const App = ({ v }) => {
  const [last, setLast] = useState(v);
  const [dir, setDir] = useState('flat');
  useEffect(() => {
    setDir(v > last ? 'up' : v < last ? 'down' : 'flat');
    setLast(v);
  }, [v]);
  return <p>{dir}</p>;
};

export default App;
