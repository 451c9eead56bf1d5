import { useEffect, useRef, useState } from 'react';
function Heading({ step }) {
  const r = useRef(null);
  useEffect(() => {
    r.current.focus();
  }, [step]);
  return (
    <h1 id="h" tabIndex={-1} ref={r}>
      {step}
    </h1>
  );
}
function Field({ step }) {
  const [touched, setTouched] = useState(false);
  useEffect(() => {
    setTouched(false);
  }, [step]);
  return (
    <div>
      <input id="i" onBlur={() => setTouched(true)} />
      {touched && 'Required'}
    </div>
  );
}
export default function App({ step }) {
  return (
    <div>
      <Heading step={step} />
      <Field step={step} />
    </div>
  );
}
