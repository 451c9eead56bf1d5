import { useCallback, useState } from 'react';
import { withLogging } from 'some-logger';

const Hint = ({ onOpenChange }) => <button onClick={() => onOpenChange(false)}>OK</button>;
const LoggedHint = withLogging(Hint);

export function Guide() {
  const [open, setOpen] = useState(true);
  const handleOpenChange = useCallback((open) => setOpen(open), []);
  return <div>{open && <LoggedHint onOpenChange={handleOpenChange} />}</div>;
}
