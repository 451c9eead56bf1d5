import { useState } from 'react';
import { Toggle } from './Toggle';

export function App() {
  const [isOpen, setIsOpen] = useState(true);

  return <Toggle label={String(isOpen)} onOpenChange={(isOpen) => setIsOpen(isOpen)} />;
}
