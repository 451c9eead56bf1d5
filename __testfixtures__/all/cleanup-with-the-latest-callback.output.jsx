import { useState, useEffect, useRef } from 'react';
const Editor = ({ onLeave }) => {
  const latest = useRef(onLeave);
  useEffect(() => {
    latest.current = onLeave;
  });
  useEffect(() => () => latest.current(), []);
  return <i>edit</i>;
};
const App = ({ id }) => {
  const [editing, setEditing] = useState(false);
  const [prevId, setPrevId] = useState(id);
  if (!Object.is(id, prevId)) {
    setPrevId(id);
    setEditing(false);
  }
  return (
    <div id="b" onClick={() => setEditing(true)}>
      {editing && <Editor onLeave={() => record('close', id)} />}
    </div>
  );
};

export default App;
