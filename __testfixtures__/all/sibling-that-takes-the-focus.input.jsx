import { useState, useEffect, useRef } from 'react';
function Code() {
  const el = useRef(null);
  useEffect(() => el.current.focus(), []);
  return <input id="code" ref={el} />;
}
function TwoFactor({ user }) {
  const [needed, setNeeded] = useState(false);
  useEffect(() => {
    setNeeded(user.mfa);
  }, [user]);
  return needed ? <Code /> : null;
}
function Password() {
  const el = useRef(null);
  useEffect(() => el.current.focus(), []);
  return <input id="pw" ref={el} />;
}
export default function App({ user }) {
  return (
    <form>
      <TwoFactor user={user} />
      <Password />
    </form>
  );
}
