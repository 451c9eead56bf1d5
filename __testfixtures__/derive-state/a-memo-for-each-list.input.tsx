import { useEffect, useState } from 'react';

export function Shelves({ books, maps, query }: { books: string[]; maps: string[]; query: string }) {
  const [shownBooks, setShownBooks] = useState<string[]>([]);
  const [shownMaps, setShownMaps] = useState<string[]>([]);

  useEffect(() => {
    const foundBooks = books.filter((title) => title.includes(query));
    setShownBooks(foundBooks.length > 0 ? foundBooks : books);
    const foundMaps = maps.filter((title) => title.startsWith(query));
    setShownMaps(foundMaps.slice(0, 3));
  }, [books, maps, query]);

  return <p title={shownMaps.join()}>{shownBooks.join()}</p>;
}
