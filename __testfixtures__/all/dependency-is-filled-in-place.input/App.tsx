import { useEffect, useState } from 'react';
let made1 = 0;
const start1 = () => 'n' + (made1 = 1);
const madeSoFar1 = () => made1;
export const App = ({ term }: { term: string }) => {
  const [value1, setValue1] = useState(start1());
  useEffect(() => {
    setValue1(term);
  }, [term]);
  const out: string[] = [];
  const same = out;
  same.push(value1);
  const [kept, setKept] = useState('');
  useEffect(() => {
    if (out.join().length < 2) setKept('was short');
  }, [out.join()]);
  return (
    <div>
      {madeSoFar1()}
      <p>{value1}</p>
      <i>{kept}</i>
    </div>
  );
};
