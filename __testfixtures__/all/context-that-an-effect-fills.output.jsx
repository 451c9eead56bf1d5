import { useState, useEffect, useContext, createContext } from 'react';
const Api = createContext(null);
const Orders = () => {
  const api = useContext(Api);
  return <p>{api.name}</p>;
};
const Page = ({ tab }) => {
  const show = tab === 'orders';
  return <div>{show && <Orders />}</div>;
};
const App = ({ tab }) => {
  const [api] = useState({ name: location.host });
  useEffect(() => {
    record('connect');
  }, []);
  return (
    <Api value={api}>
      <Page tab={tab} />
    </Api>
  );
};

export default App;
