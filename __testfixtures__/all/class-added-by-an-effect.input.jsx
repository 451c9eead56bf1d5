import { useState, useEffect, useRef } from 'react';
export default function App({ level }) {
  const box = useRef(null);
  const [tone, setTone] = useState('info');
  useEffect(() => {
    setTone(level > 1 ? 'danger' : 'info');
  }, [level]);
  useEffect(() => {
    box.current.classList.add('enter');
  }, []);
  return (
    <div ref={box} className={tone}>
      x
    </div>
  );
}
