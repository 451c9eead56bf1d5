import { useState, useEffect } from 'react';
const Card = ({ href, children }) => <a href={href}>{children}</a>;
export default function App({ text }) {
  const [tags, setTags] = useState([]);
  useEffect(() => {
    setTags(text.split(' '));
  }, [text]);
  return (
    <Card href="/p">
      {tags.map((t) => (
        <a key={t} href={'/t/' + t}>
          {t}
        </a>
      ))}
    </Card>
  );
}
