import { useEffect, useState } from 'react';
import { mixer } from './mixer';

export const Desk = () => {
  const [isTourOn, setIsTourOn] = useState(true);
  const [channel] = useState(1);
  const [isMuted, setIsMuted] = useState(false);
  const [gain, setGain] = useState(0);

  useEffect(() => void (isTourOn && setGain(0)), [isTourOn]);
  useEffect(() => setGain(0), [channel]);
  useEffect(() => {
    setIsMuted(true);
    mixer.warmUp(gain).then(() => setIsMuted(false));
  }, [gain]);

  useEffect(() => void (!isTourOn && setGain(0)), [isTourOn]); // flagged
  return <button onClick={() => setIsTourOn(false)}>{isMuted ? 'Muted' : gain}</button>;
};
