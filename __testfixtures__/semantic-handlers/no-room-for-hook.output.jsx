import { useState } from 'react';

const Bell = ({ onMute }) => <button onClick={onMute}>Mute</button>;

export function Alerts() {
  const [muted, setMuted] = useState(false),
    bell = <Bell onMute={() => setMuted(true)} />;
  return <div>{muted || bell}</div>;
}
