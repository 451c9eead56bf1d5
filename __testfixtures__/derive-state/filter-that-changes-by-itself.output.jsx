import { useState } from 'react';

export default function Inbox({ messages }) {
  const [search, setSearch] = useState('');

  return (
    <div>
      <input value={search} onChange={(event) => setSearch(event.target.value)} />
      {messages
        .filter((row) => row.includes(search))
        .map((row) => (
          <textarea key={row} aria-label={row} />
        ))}
    </div>
  );
}
