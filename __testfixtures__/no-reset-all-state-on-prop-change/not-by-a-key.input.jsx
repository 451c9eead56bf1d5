import { useEffect, useState } from 'react';
import { develop } from './darkroom';

export const Print = ({ negativeId }) => {
  const [isWet, setIsWet] = useState(true);
  useEffect(() => {
    setIsWet(true);
    develop(negativeId).then(() => setIsWet(false));
  }, [negativeId]);
  return isWet;
};

export const Preview = ({ upload }) => {
  const [sketch, setSketch] = useState();
  useEffect(() => void (upload && sketch && setSketch()), [upload, sketch]);
  return <canvas onDrop={setSketch} />;
};

export const Drawer = ({ isOpen }) => {
  const [tab, setTab] = useState(0);
  useEffect(() => setTab(0), [isOpen]); // flagged: but a key is not the first advice
  return <button onClick={() => setTab(1)}>{tab}</button>;
};
