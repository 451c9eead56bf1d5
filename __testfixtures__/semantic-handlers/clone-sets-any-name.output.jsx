import { cloneElement, useState } from 'react';

const Slot = ({ children, ...extra }) => cloneElement(children, extra);
const Toast = ({ onOpenChange }) => <button onClick={() => onOpenChange(false)}>OK</button>;

export function Status() {
  const [open, setOpen] = useState(true);
  return (
    <Slot setOpen={console.log}>
      <Toast key={String(open)} onOpenChange={(open) => setOpen(open)} />
    </Slot>
  );
}
