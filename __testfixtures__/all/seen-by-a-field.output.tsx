import { useState } from 'react';
const App = ({ user }: { user: { nick?: string } }) => {
  const [nick, setNick] = useState<string | undefined>(user.nick);
  const [prevUserNick, setPrevUserNick] = useState(user.nick);
  if (user.nick !== prevUserNick) {
    setPrevUserNick(user.nick);
    setNick(user.nick);
  }
  return <input id="i" value={nick} onChange={(e) => setNick(e.target.value)} />;
};

export default App;
