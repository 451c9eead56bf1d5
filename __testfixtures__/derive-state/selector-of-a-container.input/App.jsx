import { useEffect } from 'react';
import { Heading } from './Heading';

function Outline() {
  useEffect(() => {
    document.title = document.querySelector('.article h1').textContent;
  }, []);
  return null;
}

export default function App({ title }) {
  return (
    <main className="article">
      <Heading title={title} />
      <Outline />
    </main>
  );
}
