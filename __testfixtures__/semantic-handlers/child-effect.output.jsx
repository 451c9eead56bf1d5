import { memo, useCallback, useEffect, useState } from 'react';

const Gauge = memo(function Gauge({ onReadingsChange }) {
  useEffect(() => {
    console.log('connected');
    onReadingsChange((readings) => [...readings, readings.length]);
  }, [onReadingsChange]);
  return <i>on</i>;
});

export function Station({ isCompact }) {
  const [readings, setReadings] = useState([]);

  const handleReadingsChange = useCallback(
    (readings) => setReadings(readings),
    []
  );

  // Both branches are the same element to React, so they must be given the same function.
  return isCompact ? (
    <p>
      <Gauge onReadingsChange={handleReadingsChange} />
    </p>
  ) : (
    <p>
      <Gauge onReadingsChange={handleReadingsChange} />
      {readings.join()}
    </p>
  );
}
