import { useState } from 'react';
const Cell = ({ value }) => {
  const [edit, setEdit] = useState(false);
  const [prevValue, setPrevValue] = useState(value);
  if (!Object.is(value, prevValue)) {
    setPrevValue(value);
    setEdit(false);
  }
  return (
    <b id="b" onClick={() => setEdit(true)}>
      {String(value?.label ?? value)}
      {String(edit)}
    </b>
  );
};
const App = ({ raw }) => {
  return <Cell value={Number(raw)} />;
};

export default App;
