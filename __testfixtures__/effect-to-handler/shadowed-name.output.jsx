import { useState } from 'react';

export const Shelf = ({ onTouch, name }) => {
  const [isTouched, setIsTouched] = useState(false);
  const updateIsTouched = (nextIsTouched) => {
    setIsTouched(nextIsTouched);
    if (nextIsTouched) onTouch(name);
  };
  return ['jam', 'tea'].map((name) => (
    <button
      key={name}
      title={String(isTouched)}
      onClick={() => {
        updateIsTouched(true);
      }}
    >
      {name}
    </button>
  ));
};
