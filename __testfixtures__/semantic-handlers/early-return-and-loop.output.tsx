import { memo, useCallback, useState } from 'react';

const Row = memo(({ name, onChosenChange }: { name: string; onChosenChange: (name: string) => void }) => (
  <button onClick={() => onChosenChange(name)}>{name}</button>
));

export function Roster({ names }: { names: string[] }) {
  const [chosen, setChosen] = useState<string>();
  const handleChosenChange = useCallback((chosen: string | undefined) => setChosen(chosen), []);
  if (names.length === 0) return <p>Nobody</p>;

  const rows = [];
  for (const name of names) rows.push(<Row key={name} name={name} onChosenChange={handleChosenChange} />);
  return <div title={chosen}>{rows}</div>;
}
