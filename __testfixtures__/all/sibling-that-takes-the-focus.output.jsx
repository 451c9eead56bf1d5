import { useEffect, useRef } from 'react';
const Code = () => {
  const el = useRef(null);
  useEffect(() => el.current.focus(), []);
  return <input id="code" ref={el} />;
};
const TwoFactor = ({ user }) => {
  const needed = user.mfa;
  return needed ? <Code /> : null;
};
const Password = () => {
  const el = useRef(null);
  useEffect(() => el.current.focus(), []);
  return <input id="pw" ref={el} />;
};
const App = ({ user }) => {
  return (
    <form>
      <TwoFactor user={user} />
      <Password />
    </form>
  );
};

export default App;
