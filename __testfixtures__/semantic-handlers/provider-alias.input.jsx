import { createContext, useContext, useState } from 'react';

const Caption = createContext({});
const CaptionProvider = Caption.Provider;

function Slide() {
  const { setCaption } = useContext(Caption);
  return <button onClick={() => setCaption('Dunes')}>Name it</button>;
}

export function Deck() {
  const [caption, setCaption] = useState('');

  return (
    <CaptionProvider value={{ setCaption }}>
      {caption}
      <Slide />
    </CaptionProvider>
  );
}
