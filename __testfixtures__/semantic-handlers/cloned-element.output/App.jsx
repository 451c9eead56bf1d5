import { useState } from 'react';
import { Reporting } from './Reporting';

const Item = ({ setOpen }) => <button onClick={() => setOpen(false)}>Pick</button>;

export function App() {
  const [open, setOpen] = useState(true);

  return (
    <div>
      <Reporting>
        <Item />
      </Reporting>
      {open && <Item setOpen={(open) => setOpen(open)} />}
    </div>
  );
}
