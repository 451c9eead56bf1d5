import { useCallback, useEffect, useState } from 'react';

function Toast({ page, setOpen }) {
  // Screen readers announce this one.
  const confirm = () => setOpen(false);
  const leave = useCallback(() => setOpen(false), [setOpen, page]);
  const skip = () => setOpen(false);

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
  return (
    <div title={String(open)}>
      <Toast page={page} setOpen={setOpen} />
    </div>
  );
}
