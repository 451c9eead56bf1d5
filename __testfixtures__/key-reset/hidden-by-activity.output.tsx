import { Activity, useState } from 'react';

function Hint({ id }: { id: number }) {
  const [shown, setShown] = useState(false);
  return <p onClick={() => setShown(true)}>{shown ? 'Look up' : id}</p>;
}

const Level = ({ id }: { id: number }) => <Hint key={id} id={id} />;

export const Game = ({ id, paused }: { id: number; paused: boolean }) => (
  <Activity mode={paused ? 'hidden' : 'visible'}>
    <Level id={id} />
  </Activity>
);
