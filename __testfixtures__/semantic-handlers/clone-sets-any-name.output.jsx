import { cloneElement, useState } from 'react';

const Slot = ({ children, ...extra }) => cloneElement(children, extra);
const Toast = ({ onClose }) => <button onClick={onClose}>OK</button>;

export function Status() {
  const [open, setOpen] = useState(true);
  return (
    <Slot setOpen={console.log}>
      <Toast key={String(open)} onClose={() => setOpen(false)} />
    </Slot>
  );
}
