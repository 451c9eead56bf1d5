import { useEffect, useState } from 'react';

function Editor({ text }: { text: string }) {
  const [draft, setDraft] = useState(text);
  return <input value={draft} onChange={(event) => setDraft(event.target.value)} />;
}

export default function Note({ body }: { body?: string }) {
  const isLoading = body === undefined;
  const text = body ?? '';
  useEffect(() => {
    console.log('received', body);
  }, [body]);

  return isLoading ? <progress /> : <Editor text={text} />;
}
