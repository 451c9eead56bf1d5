import { useState } from 'react';

const Tip = ({ onClose }) => <button onClick={onClose}>Got it</button>;

export function Tour({ overrides }) {
  const [open, setOpen] = useState(true);
  return <div>{open && <Tip onClose={() => setOpen(false)} {...overrides} />}</div>;
}
