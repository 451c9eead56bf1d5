import { useState } from 'react';
import { Stack } from './Stack';

const Toast = ({ setOpen }) => <button onClick={() => setOpen(false)}>OK</button>;
const Cookies = ({ setOpen }) => <button onClick={() => setOpen(false)}>Accept</button>;

export function App() {
  const [saved, setSaved] = useState(true);
  const [asking, setAsking] = useState(true);
  const toast = saved && <Toast setOpen={setSaved} />;
  return (
    <div>
      <Stack>{toast}</Stack>
      {asking && <Cookies setOpen={setAsking} />}
    </div>
  );
}
