import { useState } from 'react';
import { Modal } from './Modal';

export function App() {
  const [open, setOpen] = useState(true);

  return <div>{open && <Modal setOpen={(open) => setOpen(open)} />}</div>;
}
