import { useEffect, useState } from 'react';

export const Score = ({ points: pointsProp }: { points: number }) => {
  const [points, setPoints] = useState(pointsProp);
  useEffect(() => {
    setPoints(pointsProp);
  }, [pointsProp]);
  return <p title={`${points} points`}>{points}</p>;
};
