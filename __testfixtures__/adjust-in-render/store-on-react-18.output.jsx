import { useState, useSyncExternalStore } from 'react';
import { read, subscribe } from './lamp';

export default function Switch() {
  const isOn = useSyncExternalStore(subscribe, read, read);
  const [hint, setHint] = useState('');
  const [prevIsOn, setPrevIsOn] = useState(isOn);
  if (!Object.is(isOn, prevIsOn)) {
    setPrevIsOn(isOn);
    setHint('');
  }
  return <button onClick={() => setHint('Hold it')}>{String(isOn)} {hint}</button>;
}
