import { useEffect, useState } from 'react';
import { archive, useShelves, useSlip } from './archive';

export const Desk = () => {
  const [isWriting, setIsWriting] = useState(false);
  const [wanted, setWanted] = useState(null);
  const [isSetUp, setIsSetUp] = useState(false);
  const [current, setCurrent] = useState(null);
  const shelves = useShelves();
  const { clear, setFocus } = useSlip();

  useEffect(() => {
    if (!isWriting) return;
    setFocus('title');
    clear();
  }, [isWriting]);
  useEffect(() => {
    if (!wanted || !shelves.includes(wanted)) return;
    archive.open(wanted);
    setWanted(null);
  }, [wanted, shelves]);
  useEffect(() => {
    if (isSetUp) return;
    archive.unlock();
    setIsSetUp(true);
  }, [isSetUp]);
  useEffect(() => {
    if (current) return;
    setCurrent(shelves[0]);
    archive.stamp(shelves[0]);
  }, [current, shelves]);
  // flagged: the focus needs the effect, and the submission doesn't
  useEffect(() => {
    if (!isWriting) return;
    setFocus('title');
    archive.submitRequest();
  }, [isWriting]);
  return <Slip onWrite={setIsWriting} onWant={setWanted} onSetUp={setIsSetUp} onPick={setCurrent} />;
};
