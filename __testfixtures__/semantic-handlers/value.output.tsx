import { useState } from 'react';

type SearchBoxProps = {
  query: string;
  /** Told of every keystroke. */
  onQueryChange: (query: string) => void;
};

const SearchBox = ({ query, onQueryChange }: SearchBoxProps) => (
  <p>
    <input value={query} onChange={(event) => onQueryChange(event.target.value)} />
    <button onClick={() => onQueryChange('')}>Clear</button>
  </p>
);

export function Library() {
  const [query, setQuery] = useState('');
  const [shelf] = useState('fiction');

  return (
    <div title={shelf}>
      Looking for {query} <SearchBox query={query} onQueryChange={(query) => setQuery(query)} /> today
    </div>
  );
}
