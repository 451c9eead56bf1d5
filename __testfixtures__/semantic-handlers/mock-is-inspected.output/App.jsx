import { useState } from 'react';
import { Sheet } from './Sheet';

export function App() {
  const [open, setOpen] = useState(true);
  return <div>{open && <Sheet onOpenChange={(open) => setOpen(open)} />}</div>;
}
