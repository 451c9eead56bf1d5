import { useState } from 'react';

const Tab = ({ onTabChange }) => <button onClick={() => onTabChange('/news')}>News</button>;

// Renamed, the old key in `extras` would no longer be taken out, and would reach the DOM.
const Link = ({ onTabUpdate, ...rest }) => <button {...rest} onClick={() => onTabUpdate('/home')} />;

export function Tabs({ extras }) {
  const [tab, setTab] = useState('start');

  return (
    <nav title={tab}>
      <Tab {...extras} onTabChange={(tab) => setTab(tab)} />
      <Link {...extras} onTabUpdate={(tab) => setTab(tab)} />
    </nav>
  );
}
