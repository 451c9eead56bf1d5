import { useState } from 'react';

const Toast = ({ onOpenChange }) => <button onClick={() => onOpenChange(false)}>OK</button>;

export function Toasts({ onReport }) {
  const [open, setOpen] = useState(true);
  return (
    <div>
      {open && <Toast onOpenChange={(open) => setOpen(open)} />}
      <Toast onOpenChange={(isOpen) => onReport(isOpen)} />
    </div>
  );
}
