import { useState } from 'react';

function Dialog({ onOpenChange, onClose }) {
  const leave = () => {
    onOpenChange(false);
    onClose();
  };
  return <button onClick={leave}>Leave</button>;
}

export function Settings({ value, onLeave }) {
  const [open, setOpen] = useState(true);
  const handleOpenChange = () => onLeave(value);

  return <div>{open && <Dialog onOpenChange={(open) => setOpen(open)} onClose={handleOpenChange} />}</div>;
}
