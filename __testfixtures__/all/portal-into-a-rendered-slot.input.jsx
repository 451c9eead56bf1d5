import { useEffect, useState } from 'react';
import { createPortal } from 'react-dom';
function Slot({ children }) {
  const el = document.getElementById('slot');
  return el ? createPortal(children, el) : null;
}
function Page({ t }) {
  const [text, setText] = useState('');
  useEffect(() => {
    setText(t + '!');
  }, [t]);
  return (
    <div>
      <header id="slot" />
      <Slot>
        <b>Save</b>
      </Slot>
      {text}
    </div>
  );
}
export default function App({ show, t }) {
  return show ? <Page t={t} /> : null;
}
