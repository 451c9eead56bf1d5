import { useMemo } from 'react';
const Years = ({ from }) => {
  const years = useMemo(() => [from, from + 1, from + 2], [from]);
  return years.map((y) => <option key={y}>{y}</option>);
};
const App = ({ from, year }) => {
  return (
    <select id="y" value={year} onChange={(e) => record(e.target.value)}>
      <Years from={from} />
    </select>
  );
};

export default App;
