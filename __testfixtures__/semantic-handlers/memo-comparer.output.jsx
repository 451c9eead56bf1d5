import { memo, useCallback, useState } from 'react';

const Cell = ({ setActive }) => <button onClick={() => setActive?.(true)}>Cell</button>;
const isSame = (before, after) => before.setActive === after.setActive;
const MemoCell = memo(Cell, isSame);

export function Grid({ isLocked }) {
  const [active, setActive] = useState(false);
  const handleActiveChange = useCallback((active) => setActive(active), []);
  return (
    <div title={String(active)}>
      <MemoCell setActive={isLocked ? undefined : handleActiveChange} />
    </div>
  );
}
