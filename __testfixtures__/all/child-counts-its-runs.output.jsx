import { useState } from 'react';

const Sizes = ({ options }) => {
  const [size, setSize] = useState('none');
  const [prevOptions, setPrevOptions] = useState(options);
  if (options !== prevOptions) {
    setPrevOptions(options);
    setSize(options.join());
  }
  return <i onClick={() => setSize('none')}>{size}</i>;
};

const Product = ({ name }) => {
  const label = name.trim();
  return (
    <p>
      {label}
      <Sizes options={['S', 'M']} />
    </p>
  );
};

export default Product;
