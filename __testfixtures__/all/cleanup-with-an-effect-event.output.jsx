import { useState, useEffect, useEffectEvent } from 'react';
const Editor = ({ id }) => {
  const leave = useEffectEvent(() => record('close', id));
  useEffect(() => () => leave(), []);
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
      {editing && <Editor id={id} />}
    </div>
  );
};

export default App;
