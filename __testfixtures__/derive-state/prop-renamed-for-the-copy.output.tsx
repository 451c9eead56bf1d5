export const Score = ({ points }: { points: number }) => {
  return <p title={`${points} points`}>{points}</p>;
};
