import { useEffect, useState } from 'react';

export function Greeting() {
  const [stage] = useState(1);
  const [look, setLook] = useState('toast');
  const [width, setWidth] = useState(0);

  useEffect(() => setLook('toast toast--visible'), []);
  useEffect(() => setWidth(100), []);

  return (
    <p className={look}>
      {stage > 0 && localStorage.getItem('name')}
      <i style={{ width, transition: 'width 1s' }} />
    </p>
  );
}
