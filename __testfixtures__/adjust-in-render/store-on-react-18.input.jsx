import { useEffect, useState, useSyncExternalStore } from 'react';
import { read, subscribe } from './lamp';

export default function Switch() {
  const isOn = useSyncExternalStore(subscribe, read, read);
  const [hint, setHint] = useState('');
  useEffect(() => setHint(''), [isOn]);
  return <button onClick={() => setHint('Hold it')}>{String(isOn)} {hint}</button>;
}
