import { useEffect, useState } from 'react';

export function Report({ year, region, unit }: { year: string; region: string; unit: string }) {
  const [row, setRow] = useState(0);
  useEffect(() => setRow(0), [year, region, unit]);
  return <button onClick={() => setRow(row + 1)}>{row}</button>;
}
