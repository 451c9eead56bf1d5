import { useState } from 'react';

type Props = { sku: string };

const QuantityContent = ({ sku }: Props) => {
  const [count, setCount] = useState(1);
  return <p onClick={() => setCount(count + 1)}>{`${count} × ${sku}`}</p>;
};

const Quantity = (props: Props) => {
  return <QuantityContent key={props.sku} {...props} />;
};

export const Product = (props: Props) => <Quantity {...props} />;
