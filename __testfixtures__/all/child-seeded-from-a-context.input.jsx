import { useState, useEffect, useContext, createContext } from 'react';
const Session = createContext('');
function Editor() {
  const name = useContext(Session);
  const [text, setText] = useState(name);
  return <input id="e" value={text} onChange={(e) => setText(e.target.value)} />;
}
function Gate({ role }) {
  const [allowed, setAllowed] = useState(false);
  useEffect(() => {
    setAllowed(role === 'editor');
  }, [role]);
  return <div>{allowed && <Editor />}</div>;
}
export default function App({ role }) {
  const [name, setName] = useState('');
  useEffect(() => {
    setName(localStorage.getItem('name') ?? 'Guest');
  }, []);
  return (
    <Session value={name}>
      <Gate role={role} />
    </Session>
  );
}
