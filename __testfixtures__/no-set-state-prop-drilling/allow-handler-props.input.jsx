import { useState } from 'react';
import { Field, Filters, Theme } from './parts';

export function Search() {
  const [query, setQuery] = useState('');
  return (
    <Theme value={{ onQueryChange: setQuery }}>
      <Field value={query} onChange={setQuery} />
      {/* flagged */}
      <Filters setQuery={setQuery} />
      {/* flagged */}
      <Filters actions={{ online: setQuery }} />
      {/* flagged: the state would hold the event */}
      <input onChange={setQuery} />
    </Theme>
  );
}
