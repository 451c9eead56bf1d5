import { useCallback, useEffect, useState } from 'react';

function Toast({ page, onClose }) {
  // Screen readers announce this one.
  const confirm = () => onClose();
  const leave = useCallback(() => onClose(), [onClose, page]);
  const skip = () => onClose();

  useEffect(() => console.log('new page'), [leave]);
  useEffect(() => console.log('rendered'), [skip]);

  return (
    <p>
      <button onClick={confirm}>Got it</button>
      <button onClick={leave}>Leave</button>
      <button onClick={skip}>Skip</button>
    </p>
  );
}

export function Reader({ page }) {
  const [open, setOpen] = useState(true);
  const handleClose = useCallback(() => setOpen(false), []);
  return (
    <div title={String(open)}>
      <Toast page={page} onClose={handleClose} />
    </div>
  );
}
