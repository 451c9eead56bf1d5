import { useState, useEffect } from 'react';
const Player = ({ src, onStop }) => {
  useEffect(() => () => onStop(src), []);
  return <p>{src}</p>;
};
const App = ({ src }) => {
  const [stopped, setStopped] = useState(null);
  useEffect(() => {
    setStopped(null);
  }, [src]);
  return (
    <div>
      <Player key={src} src={src} onStop={(s) => setStopped(s)} />
      {stopped}
    </div>
  );
};
export default App;
