import { useEffect, useState } from 'react';

export function Status({ job, onStart }: { job: string; onStart: (job: string) => void }) {
  const [status, setStatus] = useState(job === '' ? 'idle' : 'running');

  const [prevJob, setPrevJob] = useState(job);
  if (job !== prevJob) {
    setPrevJob(job);
    setStatus('running');
    if (job === '') setStatus('idle');
  }

  useEffect(() => {
    onStart(job);
  }, [job]);

  return <p>{status}</p>;
}
