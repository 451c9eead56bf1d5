import { useMemo } from 'react';

export function Shelves({ books, maps, query }: { books: string[]; maps: string[]; query: string }) {
  const shownBooks = useMemo<string[]>(() => {
    const foundBooks = books.filter((title) => title.includes(query));
    return foundBooks.length > 0 ? foundBooks : books;
  }, [books, query]);
  const shownMaps = useMemo<string[]>(() => {
    const foundMaps = maps.filter((title) => title.startsWith(query));
    return foundMaps.slice(0, 3);
  }, [maps, query]);

  return <p title={shownMaps.join()}>{shownBooks.join()}</p>;
}
