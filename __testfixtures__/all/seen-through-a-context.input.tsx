import { useState, useEffect } from 'react';
const CITIES: Record<string, string[]> = { fr: ['Paris'], de: ['Bonn'] };
const Notes = () => {
  const [n, setN] = useState(0);
  return (
    <button id="b" onClick={() => setN(n + 1)}>
      {n}
    </button>
  );
};
const Gate = ({ ok, children }: { ok: boolean; children: any }) =>
  ok ? <section>{children}</section> : <div>{children}</div>;
export default function App({ country }: { country: string }) {
  const [city, setCity] = useState(CITIES[country][0]);
  useEffect(() => {
    setCity(CITIES[country][0]);
  }, [country]);
  return (
    <Gate ok={CITIES[country].includes(city)}>
      <Notes />
    </Gate>
  );
}
