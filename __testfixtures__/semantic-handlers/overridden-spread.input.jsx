import { useState } from 'react';

const Tab = ({ setTab }) => <button onClick={() => setTab('/news')}>News</button>;

// Renamed, the old key in `extras` would no longer be taken out, and would reach the DOM.
const Link = ({ setTab, ...rest }) => <button {...rest} onClick={() => setTab('/home')} />;

export function Tabs({ extras }) {
  const [tab, setTab] = useState('start');

  return (
    <nav title={tab}>
      <Tab {...extras} setTab={setTab} />
      <Link {...extras} setTab={setTab} />
    </nav>
  );
}
