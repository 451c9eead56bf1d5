import { useEffect, useState } from 'react';

export function Status({ job, onStart }: { job: string; onStart: (job: string) => void }) {
  const [status, setStatus] = useState('idle');

  useEffect(() => {
    setStatus(`running since ${Date.now()}`);
    onStart(job);
  }, [job]);

  const [prevJob, setPrevJob] = useState(job);
  if (job !== prevJob) {
    setPrevJob(job);
    if (job === '') setStatus('idle');
  }

  return <p>{status}</p>;
}
