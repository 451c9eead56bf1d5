import { useEffect } from 'react';
const Hidden = ({ code }) => {
  const clean = code.toUpperCase();
  return <input type="hidden" name="code" value={clean} />;
};
const App = ({ code }) => {
  useEffect(() => {
    record(new FormData(document.forms[0]).get('code'));
  }, [code]);
  return (
    <form>
      <Hidden code={code} />
    </form>
  );
};

export default App;
