import { useState } from 'react';

export const Shelf = ({ onTouch, name }) => {
  const [isTouched, setIsTouched] = useState(false);
  const handleTouched = () => {
    setIsTouched(true);
    onTouch(name);
  };
  return ['jam', 'tea'].map((name) => (
    <button
      key={name}
      title={String(isTouched)}
      onClick={() => {
        handleTouched();
      }}
    >
      {name}
    </button>
  ));
};
