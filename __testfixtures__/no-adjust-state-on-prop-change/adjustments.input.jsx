import { useCallback, useEffect, useRef, useState } from 'react';
import { useRoute } from './router';

export const Menu = ({ items, isLocked, onShut, ...props }) => {
  const [isOpen, setIsOpen] = useState(false);
  const [row, setRow] = useState(0);
  const listRef = useRef(null);
  const route = useRoute();
  const count = items.length;
  const rewind = useCallback(() => setRow(0), [items]);
  const stableRewind = useCallback(() => setRow(items ? 0 : 1), []);

  useEffect(() => setRow(0), [count]); // flagged
  useEffect(() => setRow(0), [props.section]); // flagged
  useEffect(() => rewind(), [rewind]); // flagged
  useEffect(() => setRow((old) => old + 1), [items]); // flagged
  // flagged
  useEffect(() => {
    if (!isLocked) return;
    setIsOpen(false);
    onShut();
  }, [isLocked, onShut]);

  useEffect(() => setRow(count - 1), [count]);
  useEffect(() => setRow(0), [isOpen]);
  useEffect(() => setRow(0), [route]);
  useEffect(() => stableRewind(), [stableRewind]);
  useEffect(() => setRow(listRef.current.scrollTop), [items]);
  useEffect(() => void requestAnimationFrame(() => setRow(0)), [items]);
  useEffect(() => {
    if (listRef.current.scrollHeight > 400) setIsOpen(true);
  }, [items]);
  // A callback that is only called is listed to please the linter.
  useEffect(() => {
    setRow(0);
    onShut();
  }, [onShut]);
  return <ul ref={listRef} value={row} onClick={() => setIsOpen(!isOpen)} />;
};

export function useCursor(rows) {
  const [cursor, setCursor] = useState(null);
  useEffect(() => setCursor(null), [rows]); // flagged
  return [cursor, setCursor];
}

export function usePage(book, reader) {
  const [page, setPage] = useState(1);
  const lastBook = useRef(book);
  // flagged: the ref only remembers a prop
  useEffect(() => {
    if (lastBook.current !== book) setPage(1);
    lastBook.current = book;
  }, [book]);
  // flagged: among other work too
  useEffect(() => {
    if (lastBook.current === book) return;
    setPage(1);
    reader.open(book);
  }, [book, reader]);
  return [page, setPage];
}
