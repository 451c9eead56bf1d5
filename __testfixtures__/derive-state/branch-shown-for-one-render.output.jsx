import { useEffect, useState } from 'react';

function Prompt({ onShow }) {
  useEffect(() => {
    onShow();
  }, []);
  return <p>Pick a plan</p>;
}

export default function Account({ signedIn, plan }) {
  const [wasAsked, setWasAsked] = useState(false);
  const hasPlan = Boolean(plan);
  return (
    <div>
      {String(wasAsked)}
      {signedIn && !hasPlan && <Prompt onShow={() => setWasAsked(true)} />}
    </div>
  );
}
