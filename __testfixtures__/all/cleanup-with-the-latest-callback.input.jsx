import { useState, useEffect, useRef } from 'react';
const Editor = ({ onLeave }) => {
  const latest = useRef(onLeave);
  useEffect(() => {
    latest.current = onLeave;
  });
  useEffect(() => () => latest.current(), []);
  return <i>edit</i>;
};
export default function App({ id }) {
  const [editing, setEditing] = useState(false);
  useEffect(() => {
    setEditing(false);
  }, [id]);
  return (
    <div id="b" onClick={() => setEditing(true)}>
      {editing && <Editor onLeave={() => record('close', id)} />}
    </div>
  );
}
