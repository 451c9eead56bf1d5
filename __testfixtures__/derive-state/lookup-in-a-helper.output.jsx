import { useEffect, useReducer } from 'react';

const captionOf = (slide) => slide.title.trim();

export default function Show({ decks, deck }) {
  const [at, goTo] = useReducer((_, next) => next, 0);
  useEffect(() => goTo(0), [deck]);
  const slides = decks[deck];
  return <button onClick={() => goTo(1)}>{captionOf(slides[at])}</button>;
}
