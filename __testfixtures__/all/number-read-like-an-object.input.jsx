import { useEffect, useState } from 'react';
function Cell({ value }) {
  const [edit, setEdit] = useState(false);
  useEffect(() => {
    setEdit(false);
  }, [value]);
  return (
    <b id="b" onClick={() => setEdit(true)}>
      {String(value?.label ?? value)}
      {String(edit)}
    </b>
  );
}
export default function App({ raw }) {
  return <Cell value={Number(raw)} />;
}
