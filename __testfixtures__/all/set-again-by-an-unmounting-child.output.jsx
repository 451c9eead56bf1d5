import { useState, useEffect } from 'react';
const Player = ({ src, onStop }) => {
  useEffect(() => () => onStop(src), []);
  return <p>{src}</p>;
};
const App = ({ src }) => {
  const [stopped, setStopped] = useState(null);
  const [prevSrc, setPrevSrc] = useState(src);
  if (!Object.is(src, prevSrc)) {
    setPrevSrc(src);
    setStopped(null);
  }
  return (
    <div>
      <Player key={src} src={src} onStop={(s) => setStopped(s)} />
      {stopped}
    </div>
  );
};
export default App;
