import { useEffect, useState } from 'react';

const Timer = ({ onDone }: { onDone: () => void }) => (
  <b onClick={() => setTimeout(onDone, 100)}>Start</b>
);

function Egg({ id }: { id: number }) {
  const [done, setDone] = useState(false);
  useEffect(() => setDone(false), [id]);
  return (
    <p>
      {done ? 'Done' : id} <Timer onDone={() => setDone(true)} />
    </p>
  );
}

export const Pot = ({ id }: { id: number }) => <Egg id={id} />;
