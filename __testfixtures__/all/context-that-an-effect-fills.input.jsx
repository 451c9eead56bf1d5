import { useState, useEffect, useContext, createContext } from 'react';
const Api = createContext(null);
function Orders() {
  const api = useContext(Api);
  return <p>{api.name}</p>;
}
function Page({ tab }) {
  const [show, setShow] = useState(false);
  useEffect(() => {
    setShow(tab === 'orders');
  }, [tab]);
  return <div>{show && <Orders />}</div>;
}
export default function App({ tab }) {
  const [api, setApi] = useState(null);
  useEffect(() => {
    record('connect');
    setApi({ name: location.host });
  }, []);
  return (
    <Api value={api}>
      <Page tab={tab} />
    </Api>
  );
}
