import { useEffect, useState } from 'react';

const Menu = ({ dishes }) => <p>{dishes.sort().join(', ')}</p>;

export const Order = ({ dishes }) => {
  const [choice, setChoice] = useState('');
  useEffect(() => {
    setChoice(dishes[0]);
  }, [dishes]);
  return (
    <div>
      <input value={choice} onChange={(event) => setChoice(event.target.value)} />
      <Menu dishes={dishes} />
    </div>
  );
};
