import { useEffect, useState } from 'react';

function Prompt({ onShow }) {
  useEffect(() => {
    onShow();
  }, []);
  return <p>Pick a plan</p>;
}

export default function Account({ signedIn, plan }) {
  const [hasPlan, setHasPlan] = useState(Boolean(plan));
  const [wasAsked, setWasAsked] = useState(false);
  useEffect(() => {
    setHasPlan(Boolean(plan));
  }, [plan]);
  return (
    <div>
      {String(wasAsked)}
      {signedIn && !hasPlan && <Prompt onShow={() => setWasAsked(true)} />}
    </div>
  );
}
