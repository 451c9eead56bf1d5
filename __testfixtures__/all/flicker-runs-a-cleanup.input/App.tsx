import { useEffect, useState } from 'react';
import { report } from './outside';
const Leaf = ({ text }: { text: string }) => {
  useEffect(() => {
    return () => report(text);
  }, []);
  return <></>;
};
export const App = ({ term }: { term: string }) => {
  const [value1, setValue1] = useState('');
  useEffect(() => {
    if (value1 !== term) setValue1(term);
  }, [term, value1]);
  return (
    <div>
      <p>{value1}</p>
      {value1.length === term.length ? <Leaf text={term} /> : <hr />}
    </div>
  );
};
