import { memo, useEffect, useState } from 'react';

const Row = memo(({ setHidden }) => <button onClick={() => setHidden(true)}>Hide</button>);

const Timer = ({ onTick }) => {
  useEffect(() => console.log('started'), [onTick]);
  return <button onClick={() => onTick(1)}>Tick</button>;
};
const Clock = ({ setTime }) => <Timer onTick={setTime} />;

// The arrow is new each time, and `Timer` shows that.
const Alarm = ({ setMuted }) => <Timer onTick={() => setMuted(true)} />;

export function Desk({ label }) {
  const [hidden, setHidden] = useState(false);
  const [time, setTime] = useState(0);
  const [muted, setMuted] = useState(false);

  return (
    <div title={`${label} ${hidden} ${time} ${muted}`}>
      <Row setHidden={setHidden} />
      <Clock setTime={setTime} />
      <Alarm setMuted={setMuted} />
    </div>
  );
}
