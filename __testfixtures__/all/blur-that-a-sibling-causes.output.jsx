import { useEffect, useRef, useState } from 'react';
const Heading = ({ step }) => {
  const r = useRef(null);
  useEffect(() => {
    r.current.focus();
  }, [step]);
  return (
    <h1 id="h" tabIndex={-1} ref={r}>
      {step}
    </h1>
  );
};
const Field = ({ step }) => {
  const [touched, setTouched] = useState(false);
  const [prevStep, setPrevStep] = useState(step);
  if (!Object.is(step, prevStep)) {
    setPrevStep(step);
    setTouched(false);
  }
  return (
    <div>
      <input id="i" onBlur={() => setTouched(true)} />
      {touched && 'Required'}
    </div>
  );
};
const App = ({ step }) => {
  return (
    <div>
      <Heading step={step} />
      <Field step={step} />
    </div>
  );
};

export default App;
