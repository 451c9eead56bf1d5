import { cloneElement, useState } from 'react';

const Slot = ({ children, ...extra }) => cloneElement(children, extra);
const Toast = ({ setOpen }) => <button onClick={() => setOpen(false)}>OK</button>;

export function Status() {
  const [open, setOpen] = useState(true);
  return (
    <Slot setOpen={console.log}>
      <Toast key={String(open)} setOpen={setOpen} />
    </Slot>
  );
}
