import { useState } from 'react';

// Each button would be given a prop that it has no use for.
const Opener = ({ onOpenChange }) => <button onClick={() => onOpenChange(true)}>Open</button>;
const Closer = ({ onOpenChange }) => <button onClick={() => onOpenChange(false)}>Close</button>;

const Controls = ({ onOpenChange }) => (
  <div>
    <Opener onOpenChange={onOpenChange} />
    <Closer onOpenChange={onOpenChange} />
  </div>
);

export const Gate = () => {
  const [open, setOpen] = useState(false);
  return (
    <main>
      {open ? 'Come in' : 'Shut'}
      <Controls onOpenChange={(open) => setOpen(open)} />
    </main>
  );
};
