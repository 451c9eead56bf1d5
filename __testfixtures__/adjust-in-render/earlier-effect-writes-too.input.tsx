import { useEffect, useState } from 'react';

export function Status({ job, onStart }: { job: string; onStart: (job: string) => void }) {
  const [status, setStatus] = useState('idle');

  useEffect(() => {
    setStatus(`running since ${Date.now()}`);
    onStart(job);
  }, [job]);

  useEffect(() => {
    if (job === '') setStatus('idle');
  }, [job]);

  return <p>{status}</p>;
}
