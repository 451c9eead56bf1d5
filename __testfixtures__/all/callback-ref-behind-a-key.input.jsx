import { useEffect, useState } from 'react';

const onAttach = (node) => node && record('attached');

export const App = ({ name }) => {
  const [id, setId] = useState('');
  useEffect(() => {
    setId(name.toLowerCase());
  }, [name]);
  return <p key={id} ref={onAttach} />;
};
