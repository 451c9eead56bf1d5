import { useState } from 'react';
let made1 = 0;
const start1 = () => 'n' + (made1 = 1);
const madeSoFar1 = () => made1;
export const App = ({ term }: { term: string }) => {
  const [value1, setValue1] = useState(() => start1());
  if (term !== value1) {
    setValue1(term);
  }
  const out: string[] = [];
  const same = out;
  same.push(value1);
  const [kept] = useState<string>(
    () => (out.join().length < 2 ? 'was short' : ''),
  );
  return (
    <div>
      {madeSoFar1()}
      <p>{value1}</p>
      <i>{kept}</i>
    </div>
  );
};
