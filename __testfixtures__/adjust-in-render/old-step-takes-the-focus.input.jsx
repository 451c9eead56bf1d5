import { useEffect, useState } from 'react';

export default function Wizard({ open }) {
  const [step, setStep] = useState(0);
  useEffect(() => {
    if (open) setStep(0);
  }, [open]);
  return (
    <div>
      <input id="outside" />
      {open &&
        (step === 0 ? <button onClick={() => setStep(1)}>Next</button> : <input autoFocus />)}
    </div>
  );
}
