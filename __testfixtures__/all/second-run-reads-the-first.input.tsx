import { useEffect, useState } from 'react';
export const App = ({ term, items }: { term: string; items: string[] }) => {
  const [value1, setValue1] = useState('');
  useEffect(() => {
    setValue1(term);
  }, []);
  const [value2, setValue2] = useState('');
  const [note2, setNote2] = useState('');
  useEffect(() => {
    setValue2(items[0] ?? 'none');
    setNote2(value2);
  }, [value1]);
  return (
    <div>
      {note2}
      <p>{value1}</p>
      <p>{value2}</p>
    </div>
  );
};
