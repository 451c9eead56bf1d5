import { useEffect, useState } from 'react';

export default function Card({ level }) {
  const [frame, setFrame] = useState('1px solid gray');
  useEffect(() => {
    setFrame(level > 1 ? '2px solid red' : '1px solid gray');
  }, [level]);
  return <div style={{ border: frame, borderTopWidth: 0 }}>Note</div>;
}
