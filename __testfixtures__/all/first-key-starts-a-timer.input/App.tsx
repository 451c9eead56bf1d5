import { useEffect, useState } from 'react';
import { report } from './outside';
const Leaf = ({ text }: { text: string }) => {
  useEffect(() => {
    setTimeout(() => report(text), 50);
  }, [text]);
  return <></>;
};
export const App = ({ term }: { term: string }) => {
  const [value1, setValue1] = useState('');
  useEffect(() => {
    setValue1(term);
  }, [term]);
  return (
    <div>
      <p>{value1}</p>
      <Leaf key={value1} text={term} />
    </div>
  );
};
