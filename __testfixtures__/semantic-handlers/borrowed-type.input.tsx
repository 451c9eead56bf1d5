import { useState, type Dispatch, type SetStateAction } from 'react';

interface ShelfProps {
  books: string[];
  setBooks: Dispatch<SetStateAction<string[]>>;
}

interface RowProps {
  books: ShelfProps['books'];
  setBooks: ShelfProps['setBooks'];
}

const Row = ({ books, setBooks }: RowProps) => (
  <button onClick={() => setBooks(books.filter((book) => book !== 'Emma'))}>Lend</button>
);

const Shelf = ({ books, setBooks }: ShelfProps) => <Row books={books} setBooks={setBooks} />;

export function Library() {
  const [books, setBooks] = useState<string[]>(['Emma', 'Kim']);
  return (
    <div title={books.join()}>
      <Shelf books={books} setBooks={setBooks} />
    </div>
  );
}
