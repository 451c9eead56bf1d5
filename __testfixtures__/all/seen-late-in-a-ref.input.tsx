import { useState, useEffect, useRef } from 'react';
const Tip = ({ anchor }: { anchor: { current: HTMLElement | null } }) =>
  anchor.current ? <i>{anchor.current.id}</i> : null;
const App = ({ n }: { n: number }) => {
  const box = useRef<HTMLDivElement>(null);
  const [title, setTitle] = useState('');
  useEffect(() => {
    setTitle('Item ' + n);
  }, [n]);
  return (
    <div ref={box} id="box">
      {title}
      <Tip anchor={box} />
    </div>
  );
};
export default App;
