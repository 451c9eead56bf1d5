import { useEffect, useMemo, useReducer, useState } from 'react';

function Slide({ slides, deck }) {
  const [at, setAt] = useState(0);
  useEffect(() => {
    setAt(0);
    console.log('opened', deck);
  }, [deck]);
  return <button onClick={() => setAt(at + 1)}>{slides.length > 0 && slides[at].title}</button>;
}

export function IndexInAChild({ all, deck }) {
  const slides = useMemo(() => all.filter((it) => it.deck === deck), [all, deck]);
  return <Slide slides={slides} deck={deck} />;
}

const captionOf = (slide) => slide.title.trim();
const Caption = (props) => <b>{props.slide.title}</b>;

export function IndexInAReducer({ decks, deck }) {
  const [at, goTo] = useReducer((_, next) => next, 0);
  useEffect(() => goTo(0), [deck]);
  const slides = decks[deck];
  return <button onClick={() => goTo(1)}>{captionOf(slides[at])}</button>;
}

export function IndexInTheParent({ decks, deck, at, onGoTo }) {
  const slides = decks[deck];
  useEffect(() => onGoTo(0), [deck]);
  return <Caption slide={slides[at]} />;
}

function useCursor(deck) {
  const [at, setAt] = useState(0);
  useEffect(() => () => setAt(0), [deck]);
  return [at, setAt];
}

export function IndexInAHook({ decks, deck }) {
  const [slides, setSlides] = useState(decks[deck]);
  const [at, setAt] = useCursor(deck);
  useEffect(() => setSlides(decks[deck]), [decks, deck]);
  const slide = slides[at];
  return <button onClick={() => setAt(1)}>{slide.title}</button>;
}

const Grid = ({ days, rooms }) => rooms.map((room) => days.map((day) => room[day].guest));

export function BothHalvesInAChild({ week, onShown }) {
  const days = week.days;
  const rooms = week.rooms;
  useEffect(() => {
    onShown();
  }, [week]);
  return <Grid days={days} rooms={rooms} />;
}
