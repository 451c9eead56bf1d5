import { useState } from 'react';

export default function Wizard({ open }) {
  const [step, setStep] = useState(0);
  const [prevOpen, setPrevOpen] = useState(open);
  if (!Object.is(open, prevOpen)) {
    setPrevOpen(open);
    if (open) setStep(0);
  }
  return (
    <div>
      <input id="outside" />
      {open &&
        (step === 0 ? <button onClick={() => setStep(1)}>Next</button> : <input autoFocus />)}
    </div>
  );
}
