import { useState, useLayoutEffect, useImperativeHandle } from 'react';
const Panel = ({ id }) => {
  const [tab, setTab] = useState('info');
  useImperativeHandle(handle, () => ({ show: setTab }), []);
  return (
    <p>
      {id} {tab}
    </p>
  );
};
const handle = { current: null };
const App = ({ id }) => {
  useLayoutEffect(() => {
    handle.current.show('log');
  }, [id]);
  return <Panel key={id} id={id} />;
};

export default App;
