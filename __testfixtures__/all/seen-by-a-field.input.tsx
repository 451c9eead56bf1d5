import { useState, useEffect } from 'react';
export default function App({ user }: { user: { nick?: string } }) {
  const [nick, setNick] = useState<string | undefined>('anonymous');
  useEffect(() => {
    setNick(user.nick);
  }, [user.nick]);
  return <input id="i" value={nick} onChange={(e) => setNick(e.target.value)} />;
}
