import { useEffect, useState } from 'react';

export function Heading({ title }) {
  const [text, setText] = useState('');
  useEffect(() => {
    setText(title.trim());
  }, [title]);
  return <h1>{text}</h1>;
}
