import { useCallback, useState } from 'react';

// `() => void` would leave this alias unused.
type Flag = (isOn: boolean) => void;

interface ListProps<Item> {
  items: Item[];
  onClearPicked: () => void;
  onOpenChange: Flag;
}

function List<Item>({ items, onClearPicked, onOpenChange }: ListProps<Item>) {
  return (
    <p>
      <button onClick={onClearPicked}>None of {items.length}</button>
      <button onClick={() => onOpenChange(false)}>Close</button>
    </p>
  );
}

export function Picker() {
  const [picked, setPicked] = useState<string | null>('a');
  const [open, setOpen] = useState(true);

  const handleOpenChange = useCallback<typeof setOpen>((open) => setOpen(open), []);

  return <div title={`${picked}`}>{open && <List items={['a']} onClearPicked={() => setPicked(null)} onOpenChange={handleOpenChange} />}</div>;
}
