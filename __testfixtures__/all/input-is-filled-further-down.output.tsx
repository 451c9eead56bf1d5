import { useState } from 'react';

const addHelp = (list: string[]) => list.push('Help');

const Menu = ({ isOwner }: { isOwner: boolean }) => {
  const entries = ['Home'];
  if (isOwner) entries.push('Bills');
  addHelp(entries);
  const [current, setCurrent] = useState<string>(() => entries.join());
  const [prevIsOwner, setPrevIsOwner] = useState(isOwner);
  if (isOwner !== prevIsOwner) {
    setPrevIsOwner(isOwner);
    setCurrent(entries.join());
  }

  const count = entries.length;
  const [first] = useState<number>(entries.length);
  return <button onClick={() => setCurrent('')}>{count} {first} {current}</button>;
};

export default Menu;
