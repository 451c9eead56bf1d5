import { useEffect, useState } from 'react';
export const App = ({ items }: { items: string[] }) => {
  const [value1, setValue1] = useState<string[]>([]);
  useEffect(() => {
    setValue1(items.sort());
  }, [items]);
  const [value2, setValue2] = useState('');
  useEffect(() => {
    if (!items.includes(value2)) setValue2(items[0] ?? '');
  }, [items, value2]);
  return (
    <div>
      {items}
      <p>{value1.join()}</p>
      <button id="edit2" onClick={() => setValue2('mine')} />
      <p>{value2}</p>
    </div>
  );
};
