import { memo, useState } from 'react';

const Bell = memo(({ setMuted }) => <button onClick={() => setMuted(true)}>Mute</button>);

export function Alerts() {
  const [muted, setMuted] = useState(false),
    bell = <Bell setMuted={setMuted} />;
  return <div>{muted || bell}</div>;
}
