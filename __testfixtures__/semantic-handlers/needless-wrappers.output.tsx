import { useCallback, useEffect, useState } from 'react';

function Notice({ onClose }: { onClose: () => void }) {
  useEffect(() => {
    const timer = setTimeout(() => onClose(), 5000);
    return () => clearTimeout(timer);
  }, [onClose]);

  return <button onClick={onClose}>Dismiss</button>;
}

function Hint({ onHide }: { onHide: () => void }) {
  return (
    <p>
      <button onClick={() => setTimeout(onHide, 100)}>Soon</button>
      <button onClick={onHide}>Now</button>
    </p>
  );
}

export function Inbox() {
  const [open, setOpen] = useState(true);
  const [visible, setVisible] = useState(true);

  const handleClose = useCallback(() => setOpen(false), []);

  return (
    <main>
      {open && <Notice onClose={handleClose} />}
      {visible && <Hint onHide={() => setVisible(false)} />}
    </main>
  );
}
