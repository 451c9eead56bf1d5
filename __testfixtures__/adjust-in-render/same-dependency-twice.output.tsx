import { useState } from 'react';

export function Thread({ id }: { id: string }) {
  const [reply, setReply] = useState('');
  const [isFolded, setIsFolded] = useState(true);
  const [likes, setLikes] = useState(0);

  const [prevId, setPrevId] = useState(id);
  if (id !== prevId) {
    setPrevId(id);
    setReply('');
    setIsFolded(true);
  }

  return (
    <p hidden={isFolded} onClick={() => setLikes(likes + 1)}>
      <input value={reply} onChange={(event) => setReply(event.target.value)} />
      <button onClick={() => setIsFolded(false)}>{likes}</button>
    </p>
  );
}
