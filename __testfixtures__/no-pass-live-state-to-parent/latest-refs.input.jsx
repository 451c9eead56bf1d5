import { useEffect, useRef, useState } from 'react';
import { useLatest } from './hooks';

export const Metronome = ({ onTempo, onBeat, ...props }) => {
  const [tempo, setTempo] = useState(60);
  const inRender = useRef(onTempo);
  const inLaterEffect = useRef(onTempo);
  const both = useRef({ onTempo, onBeat });
  const byHook = useLatest(props.onSwing);
  const replaced = useRef(onTempo);
  inRender.current = onTempo;
  both.current = { onTempo, onBeat };

  useEffect(() => inRender.current?.(tempo), [tempo]); // flagged
  useEffect(() => inLaterEffect.current(tempo), [tempo]); // flagged
  useEffect(() => both.current.onBeat(tempo), [tempo]); // flagged
  useEffect(() => byHook.current(tempo), [tempo]); // flagged
  useEffect(() => replaced.current(tempo), [tempo]);
  useEffect(() => {
    inLaterEffect.current = onTempo;
  });
  return <button onClick={() => setTempo(90)} onBlur={() => (replaced.current = console.log)} />;
};
