import { useEffect, useState } from 'react';

export default function Inbox({ messages }) {
  const [rows, setRows] = useState(messages);
  const [search, setSearch] = useState('');
  useEffect(() => {
    setRows(messages);
  }, [messages]);

  return (
    <div>
      <input value={search} onChange={(event) => setSearch(event.target.value)} />
      {rows
        .filter((row) => row.includes(search))
        .map((row) => (
          <textarea key={row} aria-label={row} />
        ))}
    </div>
  );
}
