import { useState, useEffect, useSyncExternalStore } from 'react';
const subscribe = () => () => {};
let level = 3;
function Battery() {
  return <i>{useSyncExternalStore(subscribe, () => level)}</i>;
}
export default function App({ kind }) {
  const [mobile, setMobile] = useState(false);
  useEffect(() => {
    setMobile(kind === 'phone');
  }, [kind]);
  return <p>{mobile && <Battery />}</p>;
}
