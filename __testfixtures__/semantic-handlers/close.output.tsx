import { useState } from 'react';

interface DrawerProps {
  onClose: () => void;
}

function Drawer({ onClose }: DrawerProps) {
  return <button onClick={onClose}>Close</button>;
}

export function Page() {
  const [open, setOpen] = useState(true);

  return <main>{open && <Drawer onClose={() => setOpen(false)} />}</main>;
}
