import { useState, useEffect, useLayoutEffect, useImperativeHandle } from 'react';
function Panel({ id }) {
  const [tab, setTab] = useState('info');
  useEffect(() => {
    setTab('info');
  }, [id]);
  useImperativeHandle(handle, () => ({ show: setTab }), []);
  return (
    <p>
      {id} {tab}
    </p>
  );
}
const handle = { current: null };
export default function App({ id }) {
  useLayoutEffect(() => {
    handle.current.show('log');
  }, [id]);
  return <Panel id={id} />;
}
