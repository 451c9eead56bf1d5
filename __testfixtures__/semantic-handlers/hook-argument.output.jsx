import { useState } from 'react';

const useDismiss = ({ onClose }) => ({ onClick: () => onClose() });

const Button = ({ isLink, ...rest }) => {
  const Tag = isLink ? 'a' : 'button';
  return <Tag {...rest} />;
};

const Popup = ({ onClose }) => (
  <p>
    <button {...useDismiss({ onClose })}>Dismiss</button>
    <Button onClick={onClose}>Cancel</Button>
  </p>
);

export function Chart() {
  const [open, setOpen] = useState(true);
  return <div>{open && <Popup onClose={() => setOpen(false)} />}</div>;
}
