import { useEffect, useRef, useState } from 'react';
import { useLatest } from './hooks';

export const MirroredInRender = ({ litres }) => {
  const [pints, setPints] = useState(0);
  const latest = useRef(litres);
  latest.current = litres;
  useEffect(() => setPints(latest.current * 1.76), [litres]); // flagged
  return pints;
};

export const MirroredInAnEarlierEffect = (props) => {
  const [pints, setPints] = useState(0);
  const latest = useRef();
  useEffect(() => {
    latest.current = props.litres;
  }, [props.litres]);
  useEffect(() => setPints(latest.current * 1.76), [props.litres]); // flagged
  return pints;
};

export const MirroredByAHook = ({ litres }) => {
  const [pints, setPints] = useState(0);
  const latest = useLatest(litres);
  useEffect(() => setPints(latest.current * 1.76), [litres]); // flagged
  return pints;
};

export const NoMirrors = ({ litres, isFrozen }) => {
  const [pints, setPints] = useState(0);
  const previous = useRef(litres);
  const first = useRef(litres);
  const sometimes = useRef(litres);
  const poured = useRef(litres);
  if (!isFrozen) sometimes.current = litres;
  poured.current = litres;

  useEffect(() => setPints(previous.current), [litres]);
  useEffect(() => setPints(first.current), [litres]);
  useEffect(() => setPints(sometimes.current), [litres]);
  useEffect(() => setPints(poured.current), [litres]);
  useEffect(() => {
    previous.current = litres;
  }, [litres]);
  return <button onClick={() => (poured.current = 0)}>{pints}</button>;
};
