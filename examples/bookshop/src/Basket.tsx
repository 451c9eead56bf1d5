import { useEffect, useState } from 'react';
import { formatPrice, type Book } from './books';

interface BasketProps {
  books: Book[];
  setOpen: (open: boolean) => void;
}

export const Basket = ({ books, setOpen }: BasketProps) => {
  const total = books.reduce((sum, book) => sum + book.cents, 0);
  const [shipsFree, setShipsFree] = useState(false);

  useEffect(() => {
    setShipsFree(total >= 2500);
  }, [total]);

  return (
    <aside>
      <p>Total: {formatPrice(total)}</p>
      {shipsFree && <p>Shipping is on us.</p>}
      <button onClick={() => setOpen(false)}>Close</button>
    </aside>
  );
};
