import { useState } from 'react';
import Menu from './Menu';

export function App() {
  const [open, setOpen] = useState(true);
  return <div>{open && <Menu setOpen={setOpen} />}</div>;
}
