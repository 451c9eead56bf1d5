import { useState } from 'react';

const Chip = ({ setOpen }) => <button onClick={() => setOpen(false)}>Remove</button>;

export function Chips() {
  const [first, setFirst] = useState(true);
  const [second, setSecond] = useState(true);
  return (
    <div>
      {first && <Chip setOpen={(first) => setFirst(first)} />}
      {/* react-mend-disable-next-line no-set-state-prop-drilling */}
      {second && <Chip setOpen={setSecond} />}
    </div>
  );
}
