import { useEffect, useRef, useState } from 'react';

export default function Signup({ name }) {
  const [label, setLabel] = useState('');
  useEffect(() => {
    setLabel(name.trim());
  }, [name]);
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
