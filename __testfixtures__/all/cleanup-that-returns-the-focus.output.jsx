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
const App = ({ path }) => {
  const [open, setOpen] = useState(false);
  const main = useRef(null);
  const [prevPath, setPrevPath] = useState(path);
  if (!Object.is(path, prevPath)) {
    setPrevPath(path);
    setOpen(false);
  }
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
};

export default App;
