import { useState } from 'react';

export function Scoreboard({ rounds }: { rounds: { winner: string }[] }) {
  const [round, setRound] = useState(0);
  if (round >= rounds.length) setRound(0);
  const winner = rounds[round]!.winner;
  return <button onClick={() => setRound(round + 1)}>{winner}</button>;
}
