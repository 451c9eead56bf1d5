import { useCallback, useState } from 'react';
import Menu from './Menu';

export function App() {
  const [open, setOpen] = useState(true);
  const handleClose = useCallback(() => setOpen(false), []);
  return <div>{open && <Menu onClose={handleClose} />}</div>;
}
