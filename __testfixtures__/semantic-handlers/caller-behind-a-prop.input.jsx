import { useState } from 'react';

const Toast = ({ setOpen }) => <button onClick={() => setOpen(false)}>OK</button>;
const Sample = ({ of: Shown }) => <Shown setOpen={console.log} />;

export function Gallery() {
  const [open, setOpen] = useState(true);
  return (
    <div>
      {open && <Toast setOpen={setOpen} />}
      <Sample of={Toast} />
    </div>
  );
}
