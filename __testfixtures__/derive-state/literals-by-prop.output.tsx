import { useEffect, useState } from 'react';

export function Result({ score }: { score: number }) {
  const [medal, setMedal] = useState('none');

  const grade = score > 50 ? 'pass' : 'fail';

  useEffect(() => {
    if (score > 90) setMedal('gold');
  }, [score]);

  return <p title={medal}>{grade}</p>;
}
