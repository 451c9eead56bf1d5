import { useState } from 'react';

function Editor({ mode, isOpen }) {
  return <div>{isOpen && <input defaultValue={mode} />}</div>;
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
