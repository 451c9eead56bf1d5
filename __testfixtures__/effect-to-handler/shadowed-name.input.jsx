import { useEffect, useState } from 'react';

export const Shelf = ({ onTouch, name }) => {
  const [isTouched, setIsTouched] = useState(false);
  useEffect(() => {
    if (isTouched) onTouch(name);
  }, [isTouched]);
  return ['jam', 'tea'].map((name) => (
    <button
      key={name}
      title={String(isTouched)}
      onClick={() => {
        setIsTouched(true);
      }}
    >
      {name}
    </button>
  ));
};
