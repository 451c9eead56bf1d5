import { useState } from 'react';

const wordsIn = (text: string) => text.split(' ').filter(Boolean);

const Hint = ({ onHide }: { onHide: () => void }) => {
  return <button onClick={onHide}>Got it</button>;
};

const Essay = ({ title, limit }: { title: string; limit: number }) => {
  const [text, setText] = useState('');
  const [keywords] = useState(() => wordsIn(title));
  const [hint, setHint] = useState(true);
  const [author, setAuthor] = useState('Anonymous');

  const [prevTitle, setPrevTitle] = useState(title);
  if (title !== prevTitle) {
    setPrevTitle(title);
    setText('');
  }
  const count = wordsIn(text).length;
  const verdict = count > limit ? 'too long' : 'fine';

  return (
    <form aria-label={keywords.join()}>
      <textarea value={text} onChange={(event) => setText(event.target.value)} />
      <input value={author} onChange={(event) => setAuthor(event.target.value)} />
      {hint && <Hint onHide={() => setHint(false)} />}
      {count} words: {verdict}
    </form>
  );
};

export default Essay;
