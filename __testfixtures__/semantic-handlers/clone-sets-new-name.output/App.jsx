import { useState } from 'react';
import { Stack } from './Stack';

const Toast = ({ onOpenChange }) => <button onClick={() => onOpenChange(false)}>OK</button>;
const Cookies = ({ onClose }) => <button onClick={onClose}>Accept</button>;

export function App() {
  const [saved, setSaved] = useState(true);
  const [asking, setAsking] = useState(true);
  const toast = saved && <Toast onOpenChange={(saved) => setSaved(saved)} />;
  return (
    <div>
      <Stack>{toast}</Stack>
      {asking && <Cookies onClose={() => setAsking(false)} />}
    </div>
  );
}
