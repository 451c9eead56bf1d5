import { useState, useEffect, useRef } from 'react';
import { Editor } from './Editor';
const App = ({ body }) => {
  const editor = useRef(null);
  const [dirty, setDirty] = useState(false);
  useEffect(() => {
    editor.current.load(body);
    setDirty(false);
  }, [body]);
  return (
    <div>
      <Editor ref={editor} onChange={() => setDirty(true)} />
      {dirty && 'Unsaved changes'}
    </div>
  );
};
export default App;
