import { useState } from 'react';

function Chooser({ flavours }: { flavours: string[] }) {
  const [picked] = useState(flavours.at(-1));
  return <b>{picked}</b>;
}

export default function Parlour({ fruit }: { fruit: string }) {
  const special = `${fruit} ripple`;
  const menu = { flavours: ['vanilla'] };
  const { flavours } = menu;
  for (const word of special.split(',')) if (word) flavours.push(word);
  return <Chooser flavours={menu.flavours} />;
}
