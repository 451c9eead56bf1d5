import { useState, useEffect } from 'react';
function YesNo({ id }) {
  const [name, setName] = useState('q');
  useEffect(() => {
    setName('q' + id);
  }, [id]);
  return <input id={'r' + id} type="radio" name={name} defaultChecked />;
}
export default function App() {
  return (
    <form>
      <YesNo id={1} />
      <YesNo id={2} />
    </form>
  );
}
