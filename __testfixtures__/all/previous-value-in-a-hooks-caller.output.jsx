import { useEffect, useRef } from 'react';

function useCaption(name) {
  const caption = `By ${name}`;
  return caption;
}

export const App = ({ name }) => {
  const caption = useCaption(name);
  const last = useRef('nobody');
  useEffect(() => {
    last.current = name;
  }, [name]);
  return <p title={last.current}>{caption}</p>;
};
