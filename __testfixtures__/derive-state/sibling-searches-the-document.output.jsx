import { useEffect } from 'react';

function Outline() {
  useEffect(() => {
    document.title = document.querySelector('.headline')?.textContent ?? 'none';
  }, []);
  return null;
}

function Article({ title }) {
  const heading = title.trim();
  return <h1 className="headline">{heading}</h1>;
}

export default function App({ title }) {
  return (
    <main>
      <Article title={title} />
      <Outline />
    </main>
  );
}
