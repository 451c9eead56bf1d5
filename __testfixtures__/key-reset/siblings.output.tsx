import { useState } from 'react';

function Score({ teamId }: { teamId: string }) {
  const [goals, setGoals] = useState(0);
  return <p onClick={() => setGoals(goals + 1)}>{`${teamId} ${goals}`}</p>;
}

export function Team({ teamId }: { teamId: string }) {
  return (
    <div>
      <h2 key={teamId}>{teamId}</h2>
      <Score key={`score:${teamId}`} teamId={teamId} />
    </div>
  );
}
