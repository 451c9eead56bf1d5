import { useEffect, useState } from 'react';

export const Tour = ({ isNew, page }) => {
  const [step, setStep] = useState(0);
  useEffect(() => {
    if (isNew && page.startsWith('/home')) {
      setStep(0);
      document.title = 'Welcome';
    }
  }, [isNew, page]);
  return <button onClick={() => setStep(step + 1)}>{step}</button>;
};
