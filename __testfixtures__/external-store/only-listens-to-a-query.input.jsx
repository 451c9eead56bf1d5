import { useEffect, useState } from 'react';

const Sail = ({ query }) => {
  const [isBroad, setIsBroad] = useState(() => window.matchMedia(query).matches);
  useEffect(() => {
    const list = window.matchMedia(query);
    const hear = (event) => setIsBroad(event.matches);
    list.addEventListener('change', hear);
    return () => list.removeEventListener('change', hear);
  }, [query]);
  return <p>{isBroad ? 'Mainsail' : 'Jib'}</p>;
};

export const Mast = ({ query }) => <div>{query && <Sail query={query} />}</div>;
