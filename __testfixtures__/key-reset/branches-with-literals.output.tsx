import { useState } from 'react';

function Panel({ tab }: { tab: string }) {
  const [clicks, setClicks] = useState(0);
  return <p onClick={() => setClicks(clicks + 1)}>{`${tab} ${clicks}`}</p>;
}

function Tabs({ step }: { step: number }) {
  if (step === 0) return <Panel key="home" tab="home" />;
  return step === 1 ? <Panel key="home" tab="home" /> : <Panel key="help" tab="help" />;
}

const Help = () => <Panel tab="help" />;

export const Site = ({ step }: { step: number }) => (
  <main>
    <Tabs step={step} />
    <Help />
  </main>
);
