import { useCallback, useEffect, useRef, useState } from 'react';
import { notify, oven, useOrder } from './bakery';

export const NoHandler = () => {
  const [isHot, setIsHot] = useState(false);
  const [isRisen, setIsRisen] = useState(false);
  const [batch, setBatch] = useState(null);
  const [isBurnt, setIsBurnt] = useState(false);
  const onSmoke = useCallback(() => setIsBurnt(true), []);

  useEffect(() => oven.watch(setIsHot), []);
  useEffect(() => void oven.nextBatch().then(setBatch), []);
  useEffect(() => oven.on('smoke', onSmoke), [onSmoke]);

  useEffect(() => void (isHot && notify()), [isHot]);
  useEffect(() => void (isRisen && notify()), [isRisen]);
  useEffect(() => void (batch && notify(batch)), [batch]);
  useEffect(() => void (isBurnt && notify()), [isBurnt]);
  return <button onClick={() => setTimeout(() => setIsRisen(true), 9000)}>Prove</button>;
};

export const SomeHandler = () => {
  const [isHot, setIsHot] = useState(false);
  const [loaf, setLoaf] = useState(null);
  const order = useOrder();
  const hasTold = useRef(false);
  const bake = async () => setLoaf(await oven.bake());
  useEffect(() => oven.watch(setIsHot), []);

  useEffect(() => void (isHot && notify()), [isHot]); // flagged
  useEffect(() => void (loaf && notify(loaf)), [loaf]); // flagged

  // The handler can't know whether the order is ready, nor is a first sight an event.
  useEffect(() => void (loaf && order.isReady && notify(loaf)), [loaf, order]);
  useEffect(() => {
    if (!loaf || hasTold.current) return;
    hasTold.current = true;
    notify(loaf);
  }, [loaf]);
  return <button onClick={bake} onBlur={() => setIsHot(false)} />;
};
