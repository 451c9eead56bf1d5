import { useEffect } from 'react';

export function Atlas({ place, onSearch }: { place: string; onSearch: (query: string) => void }) {
  const city = place.slice(0, 5);
  const country = place.slice(6);
  useEffect(() => {
    console.log('parsing', place);
  }, [place]);
  useEffect(() => {
    onSearch(`${city}/${country}`);
  }, [city, country]);

  return <p>{city}</p>;
}
