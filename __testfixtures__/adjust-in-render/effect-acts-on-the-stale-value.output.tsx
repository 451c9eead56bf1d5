import { useEffect, useState } from 'react';

export function Wizard({ form }: { form: string }) {
  const [isDone, setIsDone] = useState(false);
  const [finished, setFinished] = useState<string[]>([]);
  const [prevForm, setPrevForm] = useState(form);
  if (form !== prevForm) {
    setPrevForm(form);
    setIsDone(false);
  }
  useEffect(() => {
    if (isDone) setFinished((forms) => [...forms, form]);
  }, [isDone, form]);
  return <button title={finished.join()} onClick={() => setIsDone(true)}>Finish</button>;
}
