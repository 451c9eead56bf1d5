import { useEffect, useState } from 'react';

export const Tank = ({ gauge }) => {
  const [level, setLevel] = useState(gauge.value);
  useEffect(() => {
    // The gauge keeps no history.
    return gauge.subscribe(() => setLevel(gauge.value));
  }, [gauge]);
  return <p>{level}</p>;
};
