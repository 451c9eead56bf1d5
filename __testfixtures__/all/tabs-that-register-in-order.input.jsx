import { useState, useEffect, useCallback, useContext, createContext } from 'react';
const Tabs = createContext(null);
function Tab({ name }) {
  const add = useContext(Tabs);
  useEffect(() => add(name), [add, name]);
  return null;
}
function Extra({ role }) {
  const [admin, setAdmin] = useState(false);
  useEffect(() => {
    setAdmin(role === 'admin');
  }, [role]);
  return admin ? <Tab name="Admin" /> : null;
}
export default function App({ role }) {
  const [tabs, setTabs] = useState([]);
  const add = useCallback((n) => setTabs((t) => [...t, n]), []);
  return (
    <Tabs value={add}>
      <Extra role={role} />
      <Tab name="Home" />
      <p>{tabs.join()}</p>
    </Tabs>
  );
}
