import { useSyncExternalStore } from 'react';
const subscribe = () => () => {};
let level = 3;
const Battery = () => {
  return <i>{useSyncExternalStore(subscribe, () => level)}</i>;
};
const App = ({ kind }) => {
  const mobile = kind === 'phone';
  return <p>{mobile && <Battery />}</p>;
};

export default App;
