import { useEffect } from 'react';
const registry = new Set();
const Tab = ({ name }) => {
  useEffect(() => {
    registry.add(name);
  }, [name]);
  return <li>{name}</li>;
};
const App = ({ title }) => {
  const heading = title.trim();
  return (
    <ul title={`${heading} (${registry.size})`}>
      <Tab name="a" />
    </ul>
  );
};

export default App;
