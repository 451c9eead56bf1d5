import { useEffect, useState } from 'react';
const Leaf = ({ text }: { text: string }) => {
  return (
    <>
      <p aria-live="polite">{text}</p>
    </>
  );
};
export const App = ({ term }: { term: string }) => {
  const [value1, setValue1] = useState('');
  useEffect(() => {
    setValue1(term);
  }, [term]);
  const [value2, setValue2] = useState('');
  useEffect(() => {
    if (value2 !== term) setValue2(term);
  }, [term, value2]);
  return (
    <div>
      <p>{value1}</p>
      <p>{value2}</p>
      {value2.length === term.length ? <Leaf text={term} /> : <hr />}
    </div>
  );
};
