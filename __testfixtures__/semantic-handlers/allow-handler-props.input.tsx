import { useState, type Dispatch, type SetStateAction } from 'react';

interface EditorProps {
  title: string;
  setTitle: Dispatch<SetStateAction<string>>;
  setSelectedTag: Dispatch<SetStateAction<string>>;
  setOpen: Dispatch<SetStateAction<boolean>>;
}

const Editor = ({ title, setTitle, setSelectedTag, setOpen }: EditorProps) => (
  <p>
    <input value={title} onChange={(event) => setTitle(event.target.value)} />
    <button onClick={() => setSelectedTag(title)}>Use as tag</button>
    <button onClick={() => setOpen(false)}>Close</button>
  </p>
);

export function Note() {
  const [title, setTitle] = useState('Untitled');
  const [tag, setTag] = useState('');
  const [open, setOpen] = useState(true);

  return (
    <main title={tag}>
      {open && (
        <Editor
          title={title}
          setTitle={setTitle}
          setSelectedTag={setTag}
          setOpen={setOpen}
        />
      )}
    </main>
  );
}
