import { useEffect, useRef, useState } from 'react';
import { beacon, useTide } from './coast';

export const Mooring = ({ berth }) => {
  const [slack, setSlack] = useState(0);
  const tide = useTide();
  const hasRun = useRef(false);
  const isFirst = useRef(true);
  const wasDragged = useRef(false);

  // `berth` is listed for the beacon.
  useEffect(() => {
    if (tide === 'low') setSlack(0);
    beacon.show(berth);
  }, [tide, berth]);
  useEffect(() => {
    if (hasRun.current) return;
    hasRun.current = true;
    setSlack(0);
  }, [berth]);
  // What a handler has noted in a ref can't be asked during render.
  useEffect(() => void (!wasDragged.current && setSlack(0)), [berth]);

  // flagged: listed for nothing else
  useEffect(() => void (tide === 'low' && setSlack(0)), [tide, berth]);
  // flagged: every run but the first
  useEffect(() => {
    if (isFirst.current) {
      isFirst.current = false;
      return;
    }
    setSlack(0);
    beacon.show(berth);
  }, [berth]);
  return <p onDrag={() => (wasDragged.current = true)}>{slack}</p>;
};
