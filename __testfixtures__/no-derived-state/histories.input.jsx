import { useEffect, useState } from 'react';

export const Gauge = ({ level }) => {
  const [readings, setReadings] = useState([]);
  const [peak, setPeak] = useState(0);
  const [form, setForm] = useState({});
  const [double, setDouble] = useState(0);
  const higher = Math.max(peak, level);

  useEffect(() => setReadings((earlier) => [...earlier, level]), [level]);
  useEffect(() => setForm(({ note }) => ({ note, level })), [level]);
  useEffect(() => setPeak(higher), [higher]);
  useEffect(() => {
    if (level < 0) setReadings([level]);
    else setReadings(readings.concat(level));
  }, [level]);

  useEffect(() => setDouble(() => level * 2), [level]); // flagged: the updater ignores the old value
  return [readings, peak, form, double];
};

export const LastGoodReading = ({ reading }) => {
  const [shown, setShown] = useState(null);
  useEffect(() => void (reading && setShown(reading)), [reading]); // flagged
  return shown;
};
