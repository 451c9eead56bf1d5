import { useState } from 'react';
import { Badge } from './Badge';

export function App() {
  const [seen, setSeen] = useState(0);

  return <Badge seen={seen} onSeenChange={(seen) => setSeen(seen)} />;
}
