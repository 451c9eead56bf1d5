import { useEffect, useState } from 'react';

export function Atlas({ place, onSearch }: { place: string; onSearch: (query: string) => void }) {
  const [country, setCountry] = useState('');

  const city = place.slice(0, 5);
  useEffect(() => {
    setCountry(place.slice(6, Date.now()));
  }, [place]);
  useEffect(() => {
    onSearch(`${city}/${country}`);
  }, [city, country]);

  return <p>{city}</p>;
}
