import { cloneElement, useState } from 'react';

export const withProps = (element, props) => cloneElement(element, props);

const Toast = ({ onClose }) => <button onClick={onClose}>OK</button>;

export default function Status({ decorate }) {
  const [open, setOpen] = useState(true);
  return <div>{open && decorate(<Toast onClose={() => setOpen(false)} />)}</div>;
}
