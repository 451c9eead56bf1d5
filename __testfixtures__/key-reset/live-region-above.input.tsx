import { useEffect, useState } from 'react';

function Platform({ trainId }: { trainId: number }) {
  const [noted, setNoted] = useState(false);
  useEffect(() => setNoted(false), [trainId]);
  return (
    <p title={`Train ${trainId}`} onClick={() => setNoted(true)}>
      {noted ? 'Noted' : 'Platform 4'}
    </p>
  );
}

const Notice = ({ trainId }: { trainId: number }) => <Platform trainId={trainId} />;

export const Board = ({ trainId }: { trainId: number }) => (
  <div aria-live="polite">
    <Notice trainId={trainId} />
  </div>
);
