import { useState } from 'react';

interface EditorProps {
  title: string;
  onTitleChange: (title: string) => void;
  onSelectTag: (selectedTag: string) => void;
  onClose: () => void;
}

const Editor = ({ title, onTitleChange, onSelectTag, onClose }: EditorProps) => (
  <p>
    <input value={title} onChange={(event) => onTitleChange(event.target.value)} />
    <button onClick={() => onSelectTag(title)}>Use as tag</button>
    <button onClick={onClose}>Close</button>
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
          onTitleChange={setTitle}
          onSelectTag={setTag}
          onClose={() => setOpen(false)}
        />
      )}
    </main>
  );
}
