import { memo, useState } from 'react';

const Row = memo(({ name, setChosen }: { name: string; setChosen: (name: string) => void }) => (
  <button onClick={() => setChosen(name)}>{name}</button>
));

export function Roster({ names }: { names: string[] }) {
  const [chosen, setChosen] = useState<string>();
  if (names.length === 0) return <p>Nobody</p>;

  const rows = [];
  for (const name of names) rows.push(<Row key={name} name={name} setChosen={setChosen} />);
  return <div title={chosen}>{rows}</div>;
}
