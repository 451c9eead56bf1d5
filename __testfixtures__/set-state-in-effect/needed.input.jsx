import { useEffect, useState } from 'react';
import { projector } from './cinema';

export const Booth = ({ reel, cue }) => {
  const [url, setUrl] = useState(null);
  const [isFlashing, setIsFlashing] = useState(false);
  const [fault, setFault] = useState(null);
  const [shouldRewind, setShouldRewind] = useState(false);
  const [isLoading, setIsLoading] = useState(true);
  const [isAnnounced, setIsAnnounced] = useState(false);
  const [frame, setFrame] = useState(0);
  const [, repaint] = useState({});
  const [, setVersion] = useState(0);
  const jumpTo = (place) => {
    projector.seek(place);
    setFrame(place);
  };
  const reload = () => {
    setIsLoading(true);
    projector.load().then(() => setIsLoading(false));
  };

  useEffect(() => {
    if (!reel) return setUrl(null);
    const made = URL.createObjectURL(reel);
    setUrl(made);
    return () => URL.revokeObjectURL(made);
  }, [reel]);
  useEffect(() => {
    setIsFlashing(true);
    const timer = setTimeout(() => setIsFlashing(false), 200);
    return () => {
      clearTimeout(timer);
      setIsFlashing(false);
    };
  }, [cue]);
  useEffect(() => {
    try {
      projector.thread(reel);
    } catch (error) {
      setFault(error);
    }
  }, [reel]);
  useEffect(() => {
    if (!shouldRewind || !reel) return;
    projector.rewind();
    setShouldRewind(false);
  }, [shouldRewind, reel]);
  useEffect(() => reload(), []);
  useEffect(() => void (cue && jumpTo(cue)), [cue]);
  useEffect(() => {
    projector.splice(reel);
    setVersion((old) => old + 1);
  }, [reel]);
  useEffect(() => () => {
    setFrame((last) => {
      projector.remember(last);
      return 0;
    });
  }, []);
  useEffect(() => repaint({}), [cue]);
  useEffect(() => {
    if (!reel || isAnnounced) return;
    projector.announce(reel);
    setFrame(0);
    setIsAnnounced(true);
  }, [reel, isAnnounced]);
  useEffect(() => {
    const poll = () => setFrame(projector.frame);
    poll();
    const timer = setInterval(poll, 40);
    return () => clearInterval(timer);
  }, [reel]);
  useEffect(() => {
    if (!window.caches) return setFrame(0);
    projector.lastFrameOf(reel).then(setFrame);
  }, [reel]);
  return <video src={url} onEnded={() => setShouldRewind(true)} onError={reload} onSeeked={jumpTo} />;
};
