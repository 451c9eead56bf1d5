import { useState, useEffect } from 'react';
const registry = new Set();
function Tab({ name }) {
  useEffect(() => {
    registry.add(name);
  }, [name]);
  return <li>{name}</li>;
}
export default function App({ title }) {
  const [heading, setHeading] = useState('');
  useEffect(() => {
    setHeading(title.trim());
  }, [title]);
  return (
    <ul title={`${heading} (${registry.size})`}>
      <Tab name="a" />
    </ul>
  );
}
