import { useState } from 'react';

interface ShelfProps {
  books: string[];
  onBooksChange: (books: string[]) => void;
}

interface RowProps {
  books: ShelfProps['books'];
  onBooksChange: ShelfProps['onBooksChange'];
}

const Row = ({ books, onBooksChange }: RowProps) => (
  <button onClick={() => onBooksChange(books.filter((book) => book !== 'Emma'))}>Lend</button>
);

const Shelf = ({ books, onBooksChange }: ShelfProps) => <Row books={books} onBooksChange={onBooksChange} />;

export function Library() {
  const [books, setBooks] = useState<string[]>(['Emma', 'Kim']);
  return (
    <div title={books.join()}>
      <Shelf books={books} onBooksChange={(books: string[]) => setBooks(books)} />
    </div>
  );
}
