import { useState } from 'react';
import { Basket } from './Basket';
import { createStock, type Book } from './books';
import { Cover } from './Cover';
import { Shelf } from './Shelf';

export default function App() {
  const [stock] = useState(createStock());
  const [query, setQuery] = useState('');
  const [chosen, setChosen] = useState<Book>();
  const [basket, setBasket] = useState<Book[]>([]);
  const [basketOpen, setBasketOpen] = useState(false);

  return (
    <main>
      <input aria-label="Search" value={query} onChange={(event) => setQuery(event.target.value)} />
      <button onClick={() => setBasketOpen(true)}>Basket</button>
      <Shelf books={stock} query={query} onChoose={(book) => setChosen(book)} />
      {chosen && (
        <section>
          <Cover bookId={chosen.id} title={chosen.title} />
          <button onClick={() => setBasket([...basket, chosen])}>Add to the basket</button>
        </section>
      )}
      {basketOpen && <Basket books={basket} setOpen={setBasketOpen} />}
    </main>
  );
}
