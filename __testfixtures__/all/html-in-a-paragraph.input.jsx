import { useState, useEffect } from 'react';
export default function App({ body }) {
  const [html, setHtml] = useState('');
  useEffect(() => {
    setHtml(
      body
        .split('\n')
        .map((l) => `<div>${l}</div>`)
        .join(''),
    );
  }, [body]);
  return <p dangerouslySetInnerHTML={{ __html: html }} />;
}
