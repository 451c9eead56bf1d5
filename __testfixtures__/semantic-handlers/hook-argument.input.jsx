import { useState } from 'react';

const useDismiss = ({ setOpen }) => ({ onClick: () => setOpen(false) });

const Button = ({ isLink, ...rest }) => {
  const Tag = isLink ? 'a' : 'button';
  return <Tag {...rest} />;
};

const Popup = ({ setOpen }) => (
  <p>
    <button {...useDismiss({ setOpen })}>Dismiss</button>
    <Button onClick={() => setOpen(false)}>Cancel</Button>
  </p>
);

export function Chart() {
  const [open, setOpen] = useState(true);
  return <div>{open && <Popup setOpen={setOpen} />}</div>;
}
