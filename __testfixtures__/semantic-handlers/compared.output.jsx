import { memo, useCallback, useEffect, useState } from 'react';

const Row = memo(({ onHide }) => <button onClick={onHide}>Hide</button>);

const Timer = ({ onTick }) => {
  useEffect(() => console.log('started'), [onTick]);
  return <button onClick={() => onTick(1)}>Tick</button>;
};
const Clock = ({ onTimeChange }) => <Timer onTick={onTimeChange} />;

// The arrow is new each time, and `Timer` shows that.
const Alarm = ({ onMute }) => <Timer onTick={() => onMute()} />;

export function Desk({ label }) {
  const [hidden, setHidden] = useState(false);
  const [time, setTime] = useState(0);
  const [muted, setMuted] = useState(false);

  const handleHide = useCallback(() => setHidden(true), []);
  const handleTimeChange = useCallback((time) => setTime(time), []);

  return (
    <div title={`${label} ${hidden} ${time} ${muted}`}>
      <Row onHide={handleHide} />
      <Clock onTimeChange={handleTimeChange} />
      <Alarm onMute={() => setMuted(true)} />
    </div>
  );
}
