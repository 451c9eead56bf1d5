import { useEffect, useState } from 'react';

export function Sheet({ isOpen, onShow }: { isOpen: boolean; onShow: () => void }) {
  const [step, setStep] = useState(0);

  const [prevIsOpen, setPrevIsOpen] = useState(isOpen);
  if (isOpen !== prevIsOpen) {
    setPrevIsOpen(isOpen);
    if (isOpen) {
      setStep(0);
    }
  }

  useEffect(() => {
    if (isOpen) {
      onShow();
    }
  }, [isOpen, onShow]);

  return <button onClick={() => setStep(step + 1)}>{step}</button>;
}
