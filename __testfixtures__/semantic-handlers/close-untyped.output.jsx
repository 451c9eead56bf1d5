import { useState } from 'react';

const Drawer = ({ onClose }) => <button onClick={onClose}>Close</button>;

export function Page() {
  const [open, setOpen] = useState(true);
  return open && <Drawer onClose={() => setOpen(false)} />;
}
