import { useEffect, useState } from 'react';

function Column({ title, onAdd }) {
  useEffect(() => {
    onAdd((titles) => [...titles, title]);
  }, []);
  return null;
}

export default function Table({ role }) {
  const isAdmin = role === 'admin';
  const [titles, setTitles] = useState([]);
  return (
    <p>
      {isAdmin && <Column title="Salary" onAdd={setTitles} />}
      <Column title="Name" onAdd={setTitles} />
      {titles.join()}
    </p>
  );
}
