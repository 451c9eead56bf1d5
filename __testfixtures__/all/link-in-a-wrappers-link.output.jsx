import { useMemo } from 'react';
const Card = ({ href, children }) => <a href={href}>{children}</a>;
const App = ({ text }) => {
  const tags = useMemo(() => text.split(' '), [text]);
  return (
    <Card href="/p">
      {tags.map((t) => (
        <a key={t} href={'/t/' + t}>
          {t}
        </a>
      ))}
    </Card>
  );
};

export default App;
