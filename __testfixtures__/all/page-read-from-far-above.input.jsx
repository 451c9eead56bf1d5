import { useEffect, useRef, useState } from 'react';

const Price = ({ cents }) => {
  const [label, setLabel] = useState('');
  useEffect(() => {
    setLabel(`${cents} ct`);
  }, [cents]);
  return <b>{label}</b>;
};
const framed = (Inner) => (props) => <Inner {...props} />;
const FramedPrice = framed(Price);
const Cell = (props) => <FramedPrice {...props} />;
const Row = (props) => <Cell {...props} />;
const Table = (props) => <Row {...props} />;

export const App = ({ cents }) => {
  const page = useRef(null);
  useEffect(() => {
    document.title = page.current.textContent;
  }, []);
  return (
    <div ref={page}>
      <Table cents={cents} />
    </div>
  );
};
