import { useEffect, useState } from 'react';

export function Atlas({ place, onSearch }: { place: string; onSearch: (query: string) => void }) {
  const [city, setCity] = useState('');
  const [country, setCountry] = useState('');

  useEffect(() => setCity(place.slice(0, 5)), [place]);
  useEffect(() => {
    setCountry(place.slice(6, Date.now()));
  }, [place]);
  useEffect(() => {
    onSearch(`${city}/${country}`);
  }, [city, country]);

  return <p>{city}</p>;
}
