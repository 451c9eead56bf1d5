import { useState } from 'react';

const SwatchContent = () => {
  const [picked, setPicked] = useState(false);
  return <p onClick={() => setPicked(true)}>{picked ? 'Picked' : 'Pick'}</p>;
};

export const Swatch = (props) => {
  return <SwatchContent key={props.colorId} {...props} />;
};
