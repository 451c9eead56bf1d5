import { useEffect, useState } from 'react';

function Slide({ slides, deck }) {
  const [at, setAt] = useState(0);
  useEffect(() => {
    setAt(0);
    console.log('opened', deck);
  }, [deck]);
  return <button onClick={() => setAt(at + 1)}>{slides.length > 0 && slides[at].title}</button>;
}

export function IndexInAChild({ all, deck }) {
  const [slides, setSlides] = useState([]);
  useEffect(() => setSlides(all.filter((it) => it.deck === deck)), [all, deck]);
  return <Slide slides={slides} deck={deck} />;
}

const Caption = (props) => <b>{props.slide.title}</b>;

export function IndexInTheParent({ decks, deck, at, onGoTo }) {
  const [slides, setSlides] = useState(decks[deck]);
  useEffect(() => setSlides(decks[deck]), [decks, deck]);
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
  const [days, setDays] = useState([]);
  const [rooms, setRooms] = useState([]);
  useEffect(() => setDays(week.days), [week]);
  useEffect(() => {
    setRooms(week.rooms);
    onShown();
  }, [week]);
  return <Grid days={days} rooms={rooms} />;
}
