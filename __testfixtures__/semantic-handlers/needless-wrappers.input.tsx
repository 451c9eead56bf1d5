import { useCallback, useEffect, useState } from 'react';

function Notice({ setOpen }: { setOpen: (open: boolean) => void }) {
  const dismiss = useCallback(() => setOpen(false), [setOpen]);

  useEffect(() => {
    const timer = setTimeout(() => dismiss(), 5000);
    return () => clearTimeout(timer);
  }, [dismiss]);

  return <button onClick={dismiss}>Dismiss</button>;
}

function Hint({ setVisible }: { setVisible: (visible: boolean) => void }) {
  const hide = () => {
    setVisible(false);
  };

  return (
    <p>
      <button onClick={() => setTimeout(() => setVisible(false), 100)}>Soon</button>
      <button onClick={hide}>Now</button>
    </p>
  );
}

export function Inbox() {
  const [open, setOpen] = useState(true);
  const [visible, setVisible] = useState(true);

  return (
    <main>
      {open && <Notice setOpen={setOpen} />}
      {visible && <Hint setVisible={setVisible} />}
    </main>
  );
}
