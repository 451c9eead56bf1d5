import { useState } from 'react';

const Tip = ({ onOpenChange }) => <button onClick={() => onOpenChange(false)}>Got it</button>;

export function Tour({ overrides }) {
  const [open, setOpen] = useState(true);
  return <div>{open && <Tip onOpenChange={(open) => setOpen(open)} {...overrides} />}</div>;
}
