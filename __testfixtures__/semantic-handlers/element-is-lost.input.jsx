import { cloneElement, useState } from 'react';

export const withProps = (element, props) => cloneElement(element, props);

const Toast = ({ setOpen }) => <button onClick={() => setOpen(false)}>OK</button>;

export default function Status({ decorate }) {
  const [open, setOpen] = useState(true);
  return <div>{open && decorate(<Toast setOpen={setOpen} />)}</div>;
}
