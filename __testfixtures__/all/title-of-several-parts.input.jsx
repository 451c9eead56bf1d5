import { useState, useEffect } from 'react';
export default function App({ unread }) {
  const [has, setHas] = useState(false);
  useEffect(() => {
    setHas(unread > 0);
  }, [unread]);
  return <svg>{has && <title>{unread} unread</title>}</svg>;
}
