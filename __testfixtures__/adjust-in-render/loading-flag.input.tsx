import { useEffect, useState } from 'react';

export function Forecast({ city }: { city: string }) {
  const [isLoading, setIsLoading] = useState(false);
  useEffect(() => {
    setIsLoading(true);
    fetch(`/weather/${city}`).finally(() => setIsLoading(false));
  }, [city]);
  return <p aria-busy={isLoading}>{city}</p>;
}
