import { useState, useEffect } from 'react';
function Hidden({ code }) {
  const [clean, setClean] = useState('');
  useEffect(() => {
    setClean(code.toUpperCase());
  }, [code]);
  return <input type="hidden" name="code" value={clean} />;
}
export default function App({ code }) {
  useEffect(() => {
    record(new FormData(document.forms[0]).get('code'));
  }, [code]);
  return (
    <form>
      <Hidden code={code} />
    </form>
  );
}
