import { useEffect, useState } from 'react';

function Editor({ mode, isOpen }) {
  const [title, setTitle] = useState(mode);
  useEffect(() => {
    setTitle(mode);
  }, [mode]);
  return <div>{isOpen && <input defaultValue={title} />}</div>;
}

export default function App() {
  const [isNew, setIsNew] = useState(true);
  return (
    <main>
      <button onClick={() => setIsNew(false)}>Edit</button>
      {isNew ? <Editor mode="add" /> : <Editor mode="edit" isOpen />}
    </main>
  );
}
