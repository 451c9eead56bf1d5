import { useState } from 'react';
import { withLogging } from 'some-logger';

const Hint = ({ setOpen }) => <button onClick={() => setOpen(false)}>OK</button>;
const LoggedHint = withLogging(Hint);

export function Guide() {
  const [open, setOpen] = useState(true);
  return <div>{open && <LoggedHint setOpen={setOpen} />}</div>;
}
