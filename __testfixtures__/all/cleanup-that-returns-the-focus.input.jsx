import { useState, useEffect, useRef } from 'react';
const Menu = () => {
  useEffect(() => {
    const opener = document.activeElement;
    return () => opener.focus();
  }, []);
  return (
    <ul>
      <li>Home</li>
    </ul>
  );
};
export default function App({ path }) {
  const [open, setOpen] = useState(false);
  const main = useRef(null);
  useEffect(() => {
    setOpen(false);
  }, [path]);
  useEffect(() => {
    main.current.focus();
  }, [path]);
  return (
    <div>
      <button id="b" onClick={() => setOpen(true)}>
        Menu
      </button>
      {open && <Menu />}
      <main id="m" tabIndex={-1} ref={main}>
        {path}
      </main>
    </div>
  );
}
