import { useState, useEffect, useCallback, useContext, createContext } from 'react';
const Tabs = createContext(null);
const Tab = ({ name }) => {
  const add = useContext(Tabs);
  useEffect(() => add(name), [add, name]);
  return null;
};
const Extra = ({ role }) => {
  const admin = role === 'admin';
  return admin ? <Tab name="Admin" /> : null;
};
const App = ({ role }) => {
  const [tabs, setTabs] = useState([]);
  const add = useCallback((n) => setTabs((t) => [...t, n]), []);
  return (
    <Tabs value={add}>
      <Extra role={role} />
      <Tab name="Home" />
      <p>{tabs.join()}</p>
    </Tabs>
  );
};

export default App;
