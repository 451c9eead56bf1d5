import { useEffect, useState } from 'react';
import { lift, readFloor, throttle } from './lift';

export const Lobby = ({ door }) => {
  const [floor, setFloor] = useState(readFloor);
  const [load, setLoad] = useState(() => lift.load());
  const [speed, setSpeed] = useState(() => lift.speed());
  const [isShut, setIsShut] = useState(door.isShut);
  const [isNarrow, setIsNarrow] = useState(() => matchMedia('(width < 30em)').matches);
  const [isOnline, setIsOnline] = useState(navigator.onLine);

  useEffect(() => lift.subscribe(() => setFloor(readFloor())), []); // flagged
  useEffect(() => lift.subscribe(setLoad), []); // flagged
  // flagged: the cleanup shows that it subscribes
  useEffect(() => {
    const copy = () => setSpeed(lift.speed());
    lift.follow(copy);
    return () => lift.forget(copy);
  }, []);
  useEffect(() => door.on('move', () => setIsShut(door.isShut)), [door]); // flagged
  // flagged
  useEffect(() => {
    const query = matchMedia('(width < 30em)');
    query.addEventListener('change', (event) => setIsNarrow(event.matches));
  }, []);
  // flagged
  useEffect(() => {
    window.addEventListener('online', () => setIsOnline(true));
    window.addEventListener('offline', () => setIsOnline(false));
  }, []);
  return [floor, load, isShut, isNarrow, isOnline];
};

export const NoMirror = () => {
  const [x, setX] = useState(window.innerWidth / 2);
  const [width, setWidth] = useState(window.innerWidth);
  const [calls, setCalls] = useState(() => lift.calls());
  const [target, setTarget] = useState(() => lift.target());
  const [load, setLoad] = useState(() => lift.load());

  useEffect(() => window.addEventListener('pointermove', (event) => setX(event.clientX)), []);
  useEffect(() => lift.subscribe((call) => setCalls((all) => [...all, call])), []);
  useEffect(() => lift.subscribe(() => setTarget(lift.target())), []);
  useEffect(() => {
    const measure = throttle(() => setWidth(window.innerWidth), 50);
    window.addEventListener('resize', measure);
  }, []);
  useEffect(() => void setInterval(() => setLoad(lift.load()), 1000), []);
  return <button onClick={() => setTarget(0)}>{[x, calls, target, load]}</button>;
};
