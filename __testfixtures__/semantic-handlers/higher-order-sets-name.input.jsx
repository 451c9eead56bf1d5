import { useState } from 'react';

const withTracking = (Inner) => (props) => <Inner {...props} onClose={console.log} />;

const Hint = withTracking(({ setOpen }) => <button onClick={() => setOpen(false)}>OK</button>);

export function Guide() {
  const [open, setOpen] = useState(true);
  return <div>{open && <Hint setOpen={setOpen} />}</div>;
}
