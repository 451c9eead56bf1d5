import { useState } from 'react';

const addHelp = (list: string[]) => list.push('Help');

const Menu = ({ isOwner }: { isOwner: boolean }) => {
  const [count, setCount] = useState(0);
  const entries = ['Home'];
  if (isOwner) entries.push('Bills');
  addHelp(entries);
  const [current, setCurrent] = useState<string>(() => entries.join());
  const [prevIsOwner, setPrevIsOwner] = useState(isOwner);
  if (isOwner !== prevIsOwner) {
    setPrevIsOwner(isOwner);
    setCurrent(entries.join());
  }

  if (entries.length !== count) {
    setCount(entries.length);
  }

  const [first] = useState<number>(entries.length);
  return <button onClick={() => setCurrent('')}>{count} {first} {current}</button>;
};

export default Menu;
