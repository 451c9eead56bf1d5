import { useEffect, useRef, useState } from 'react';

function Sizes({ options }) {
  const [size, setSize] = useState('none');
  const isFirst = useRef(true);
  useEffect(() => {
    if (!isFirst.current) setSize(options.join());
    isFirst.current = false;
  }, [options]);
  return <i onClick={() => setSize('none')}>{size}</i>;
}

export default function Product({ name }) {
  const [label, setLabel] = useState('');
  useEffect(() => {
    setLabel(name.trim());
  }, [name]);
  return (
    <p>
      {label}
      <Sizes options={['S', 'M']} />
    </p>
  );
}
