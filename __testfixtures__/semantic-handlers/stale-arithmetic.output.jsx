import { useState } from 'react';

// Both calls add to the same `laps`, so an updater would count one lap too many.
const LapButton = ({ laps, onIncrement }) => {
  const record = () => {
    onIncrement();
    onIncrement();
  };
  return <button onClick={record}>Lap {laps + 1}</button>;
};

export const Race = () => {
  const [laps, setLaps] = useState(0);
  return <p>After {laps} laps <LapButton laps={laps} onIncrement={() => setLaps(laps + 1)} /> to go</p>;
};
