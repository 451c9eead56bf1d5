import { useState } from 'react';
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
const App = ({ country }: { country: string }) => {
  const city = CITIES[country][0];
  return (
    <Gate ok={CITIES[country].includes(city)}>
      <Notes />
    </Gate>
  );
};

export default App;
