import { useEffect, useState } from 'react';

function Panel({ tab }: { tab: string }) {
  const [clicks, setClicks] = useState(0);
  useEffect(() => {
    setClicks(0);
  }, [tab]);
  return <p onClick={() => setClicks(clicks + 1)}>{`${tab} ${clicks}`}</p>;
}

function Tabs({ step }: { step: number }) {
  if (step === 0) return <Panel tab="home" />;
  return step === 1 ? <Panel tab="home" /> : <Panel tab="help" />;
}

const Help = () => <Panel tab="help" />;

export const Site = ({ step }: { step: number }) => (
  <main>
    <Tabs step={step} />
    <Help />
  </main>
);
