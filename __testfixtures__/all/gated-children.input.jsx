import { useState, useEffect } from 'react';
function Feature({ flags, name, children }) {
  const [on, setOn] = useState(false);
  useEffect(() => {
    setOn(flags.includes(name));
  }, [flags, name]);
  return on ? children : null;
}
const Width = () => <i>{window.innerWidth}</i>;
export default function App({ flags }) {
  return (
    <Feature flags={flags} name="w">
      <Width />
    </Feature>
  );
}
