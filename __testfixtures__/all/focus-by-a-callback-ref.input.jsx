import { useState, useEffect } from 'react';
function Reason({ status }) {
  const [ask, setAsk] = useState(false);
  useEffect(() => {
    setAsk(status === 'no');
  }, [status]);
  return ask ? <Field id="reason" /> : null;
}
function Field({ id }) {
  return <input id={id} ref={(el) => el?.focus()} />;
}
export default function App({ status }) {
  return (
    <form>
      <Reason status={status} />
      {status && (
        <button id="ok" autoFocus>
          OK
        </button>
      )}
    </form>
  );
}
