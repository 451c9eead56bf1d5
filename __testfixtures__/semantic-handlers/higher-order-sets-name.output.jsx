import { useCallback, useState } from 'react';

const withTracking = (Inner) => (props) => <Inner {...props} onClose={console.log} />;

const Hint = withTracking(({ onOpenChange }) => <button onClick={() => onOpenChange(false)}>OK</button>);

export function Guide() {
  const [open, setOpen] = useState(true);
  const handleOpenChange = useCallback((open) => setOpen(open), []);
  return <div>{open && <Hint onOpenChange={handleOpenChange} />}</div>;
}
