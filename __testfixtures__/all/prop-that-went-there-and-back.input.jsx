import { useEffect, useState } from 'react';
function Slide({ i }) {
  const [z, setZ] = useState(false);
  useEffect(() => {
    setZ(false);
  }, [i]);
  return (
    <b id="b" onClick={() => setZ(true)}>
      {i}
      {String(z)}
    </b>
  );
}
export default function App({ max }) {
  const [i, setI] = useState(0);
  useEffect(() => {
    if (i > max) setI(max);
  }, [i, max]);
  return (
    <p>
      <Slide i={i} />
      <i id="n" onClick={() => setI(i + 1)} />
    </p>
  );
}
