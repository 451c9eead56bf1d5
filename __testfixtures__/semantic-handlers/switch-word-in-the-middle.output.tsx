import { useState } from 'react';

const Filter = ({ onShowOpenOnly }: { onShowOpenOnly: () => void }) => (
  <button onClick={onShowOpenOnly}>Open only</button>
);

export default function Route() {
  const [showOpenOnly, setShowOpenOnly] = useState(false);
  return (
    <div hidden={showOpenOnly}>
      <Filter onShowOpenOnly={() => setShowOpenOnly(true)} />
    </div>
  );
}
