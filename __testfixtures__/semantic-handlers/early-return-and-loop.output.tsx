import { useState } from 'react';

const Row = ({ name, onChosenChange }: { name: string; onChosenChange: (name: string) => void }) => (
  <button onClick={() => onChosenChange(name)}>{name}</button>
);

export function Roster({ names }: { names: string[] }) {
  const [chosen, setChosen] = useState<string>();
  if (names.length === 0) return <p>Nobody</p>;

  const rows = [];
  for (const name of names) rows.push(<Row key={name} name={name} onChosenChange={(chosen) => setChosen(chosen)} />);
  return <div title={chosen}>{rows}</div>;
}
