import { useState, useEffect, useRef } from 'react';
import { Editor } from './Editor';
const App = ({ body }) => {
  const editor = useRef(null);
  const [dirty, setDirty] = useState(false);
  const [prevBody, setPrevBody] = useState(body);
  if (!Object.is(body, prevBody)) {
    setPrevBody(body);
    setDirty(false);
  }

  useEffect(() => {
    editor.current.load(body);
  }, [body]);
  return (
    <div>
      <Editor ref={editor} onChange={() => setDirty(true)} />
      {dirty && 'Unsaved changes'}
    </div>
  );
};
export default App;
