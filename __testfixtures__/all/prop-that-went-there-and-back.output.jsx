import { useState } from 'react';
const Slide = ({ i }) => {
  const [z, setZ] = useState(false);
  const [prevI, setPrevI] = useState(i);
  if (!Object.is(i, prevI)) {
    setPrevI(i);
    setZ(false);
  }
  return (
    <b id="b" onClick={() => setZ(true)}>
      {i}
      {String(z)}
    </b>
  );
};
const App = ({ max }) => {
  const [i, setI] = useState(0);
  if (i > max) setI(max);
  return (
    <p>
      <Slide i={i} />
      <i id="n" onClick={() => setI(i + 1)} />
    </p>
  );
};

export default App;
