import { useEffect, useRef } from 'react';

export default function Signup({ name }) {
  const label = name.trim();
  const submit = useRef(null);
  useEffect(() => {
    document.title = String(submit.current.form.checkValidity());
  }, []);
  return (
    <form>
      <input required value={label} onChange={() => {}} />
      <button ref={submit}>Send</button>
    </form>
  );
}
