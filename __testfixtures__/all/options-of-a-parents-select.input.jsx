import { useState, useEffect } from 'react';
function Years({ from }) {
  const [years, setYears] = useState([]);
  useEffect(() => {
    setYears([from, from + 1, from + 2]);
  }, [from]);
  return years.map((y) => <option key={y}>{y}</option>);
}
export default function App({ from, year }) {
  return (
    <select id="y" value={year} onChange={(e) => record(e.target.value)}>
      <Years from={from} />
    </select>
  );
}
