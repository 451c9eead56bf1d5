import { useEffect, useState } from 'react';
import { STAPLES, forget } from './pantry';

export const Basket = ({ extra, document }) => {
  const [basket, setBasket] = useState(null);
  // flagged
  useEffect(() => {
    const all = STAPLES.slice();
    all.push(extra);
    setBasket(all);
  }, [extra]);
  // flagged
  useEffect(() => {
    const all = {};
    Object.assign(all, extra);
    setBasket(all);
  }, [extra]);
  // flagged: a number is no resource, though the cleanup mentions it
  useEffect(() => {
    const weight = extra.grams * 2;
    setBasket(weight);
    return () => forget(weight);
  }, [extra]);
  useEffect(() => setBasket(document.title), [document]); // flagged: not the browser's document
  // flagged: filling an accumulator is no other work
  useEffect(() => {
    const all = extra.parts.reduce((found, part) => {
      found.push(part.name);
      return found;
    }, []);
    setBasket(all);
  }, [extra]);
  useEffect(() => setBasket([basket]), [extra]);
  return <p>{String(basket)}</p>;
};
