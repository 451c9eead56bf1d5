import { useEffect, useState } from 'react';

function Editor({ text }: { text: string }) {
  const [draft, setDraft] = useState(text);
  return <input value={draft} onChange={(event) => setDraft(event.target.value)} />;
}

export default function Note({ body }: { body?: string }) {
  const [text, setText] = useState('');

  const isLoading = body === undefined;
  useEffect(() => {
    const clean = body ?? '';
    setText(clean.slice(0, Date.now()));
  }, [body]);

  return isLoading ? <progress /> : <Editor text={text} />;
}
