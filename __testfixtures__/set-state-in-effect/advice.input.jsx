import { useEffect, useRef, useState } from 'react';
import { findStar, useSky } from './sky';

export const Telescope = ({ star }) => {
  const sky = useSky();
  const [isSlewing, setIsSlewing] = useState(false);
  const [isLoading, setIsLoading] = useState(false);
  const [image, setImage] = useState(null);
  const [seen, setSeen] = useState([]);
  const [zoom, setZoom] = useState(1);
  const lastPhase = useRef(sky.phase);

  // flagged: a loading flag
  useEffect(() => {
    setIsSlewing(true);
    findStar(star).finally(() => setIsSlewing(false));
  }, [star]);
  // flagged: one that a hook's request lowers
  useEffect(() => {
    setIsLoading(true);
    sky.request();
  }, []);
  // flagged: a stand-in for the answer
  useEffect(() => {
    setImage(null);
    findStar(star).then(setImage);
  }, [star]);
  // flagged: in place of a request
  useEffect(() => {
    if (!star) return setImage(null);
    findStar(star).then(setImage);
  }, [star]);
  useEffect(() => setSeen((old) => [...old, star]), [star]); // flagged: a history
  useEffect(() => () => setZoom(1), [star]); // flagged: a reset in a cleanup
  // flagged: the ref only remembers a hook's result
  useEffect(() => {
    if (lastPhase.current !== sky.phase) setZoom(1);
    lastPhase.current = sky.phase;
  }, [sky.phase]);
  return [isSlewing, isLoading, image, seen, zoom];
};
