import { useState, useEffect } from 'react';
const Detail = ({ names, id }) => {
  return <p>{names[id].toUpperCase()}</p>;
};
const App = ({ id }) => {
  const [names, setNames] = useState({ a: 'ann' });
  useEffect(() => {
    record('open', id);
    setNames((all) => ({ ...all, [id]: 'user ' + id }));
  }, [id]);
  return <Detail names={names} id={id} />;
};

export default App;
