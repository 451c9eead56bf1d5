import { useState, useContext, createContext } from 'react';
const Session = createContext('');
const Editor = () => {
  const name = useContext(Session);
  const [text, setText] = useState(name);
  return <input id="e" value={text} onChange={(e) => setText(e.target.value)} />;
};
const Gate = ({ role }) => {
  const allowed = role === 'editor';
  return <div>{allowed && <Editor />}</div>;
};
const App = ({ role }) => {
  const [name] = useState(() => localStorage.getItem('name') ?? 'Guest');
  return (
    <Session value={name}>
      <Gate role={role} />
    </Session>
  );
};

export default App;
