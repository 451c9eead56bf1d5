import { useState, useEffect, useEffectEvent } from 'react';
const Editor = ({ id }) => {
  const leave = useEffectEvent(() => record('close', id));
  useEffect(() => () => leave(), []);
  return <i>edit</i>;
};
export default function App({ id }) {
  const [editing, setEditing] = useState(false);
  useEffect(() => {
    setEditing(false);
  }, [id]);
  return (
    <div id="b" onClick={() => setEditing(true)}>
      {editing && <Editor id={id} />}
    </div>
  );
}
