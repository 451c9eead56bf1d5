import { useEffect, useState } from 'react';

interface Stop {
  name: string;
}

export function Route({ stops, notes }: { stops?: Stop[]; notes?: string[] }) {
  const [remarks, setRemarks] = useState<string[]>([]);
  useEffect(() => {
    setRemarks(notes || []);
  }, [notes]);

  const [names, setNames] = useState<string[]>([]);
  useEffect(() => {
    setNames(stops ? stops.map((stop) => stop.name) : []);
  }, [stops]);

  // These items are new objects, so they keep their memo.
  const [signs, setSigns] = useState<{ text: string }[]>([]);
  useEffect(() => {
    setSigns(stops ? stops.map((stop) => ({ text: stop.name })) : []);
  }, [stops]);

  return (
    <p>
      {remarks && remarks.join()} {names && names.join()} {signs.length}
    </p>
  );
}
